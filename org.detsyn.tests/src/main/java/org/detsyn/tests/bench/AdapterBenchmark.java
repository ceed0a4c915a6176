package org.detsyn.tests.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.detsyn.generator.internal.runtime.carrier.Carrier;
import org.detsyn.generator.internal.runtime.carrier.Schedule;
import org.detsyn.generator.internal.runtime.protocol.Codec;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.Transport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The live path, at the least lead and spacing. Run it with {@code -prof gc} to see that it allocates nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class AdapterBenchmark {
    @Param(AdapterPair.DEFAULT_CONTRACT)
    public String contract = "";

    private AdapterPair pair;
    private Terms terms;
    private Schedule schedule;
    private Carrier<?> carrier;
    private AdapterPair.Announcer client;
    private long now = 1_000_000_000;

    @Setup
    public void start() throws IOException, ReflectiveOperationException {
        pair = new AdapterPair(contract);
        terms = pair.offer.terms();
        schedule = new Schedule(pair.offer, 0, false);
        schedule.applied(pair.offer.steps().heaviest(), now);

        ByteBuffer up = ByteBuffer.allocate(Codec.MAX_BYTES);
        ByteBuffer down = ByteBuffer.allocate(Codec.MAX_BYTES);
        carrier = pair.carrier(new Slot(up, down), () -> now);
        client = pair.new Announcer(new Slot(down, up), () -> now, Listener.NONE);
        carrier.poll();
        client.poll();
    }

    /** Judges a decoded announcement, schedules it behind those pending, and finds what to apply and when. */
    @Benchmark
    public void announcementToTimedConfiguration(Blackhole sink) {
        now += terms.spacing();
        sink.consume(schedule.announce(0, pair.nextSize(), now + terms.lead(), now));
        sink.consume(pair.offer.steps().get(schedule.needed(now)).configuration());
        sink.consume(schedule.nextChange());
    }

    /** All that both adapters do for one change, with four HMACs, but no network. */
    @Benchmark
    public long signedExchange() {
        now += terms.spacing();
        client.announce(now + terms.lead());
        return carrier.poll() + client.poll();
    }

    /** A transport that holds one datagram in each direction. */
    private record Slot(ByteBuffer in, ByteBuffer out) implements Transport {
        @Override
        public boolean receive(ByteBuffer into) {
            boolean waiting = in.position() > 0;
            into.put(in.flip());
            in.clear();
            return waiting;
        }

        @Override
        public void send(ByteBuffer datagram) {
            out.clear().put(datagram);
        }

        @Override
        public void close() {}
    }
}
