package org.detsyn.generator.internal.runtime.carrier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.MemoryTransport;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.Registration;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.Transport;

/** A carrier with a small contract, its clients, and a clock that the test moves. Each step's grant is its size. */
final class Port implements Controller<Long> {
    static final long LEAD = 4_000_000;
    static final long SPACING = 1_000_000;
    static final long HEAVIER = -300_000;
    static final long LIGHTER = 50_000;
    static final long HEAVIEST = 400;
    static final Terms TERMS = new Terms("f00d", true, LEAD, SPACING, List.of(new Terms.Sizes(100, HEAVIEST)));
    static final Map<Integer, Key> KEYS = Map.of(1, key(1), 2, key(2), 3, key(3));

    final MemoryTransport network = new MemoryTransport();
    final Map<Integer, Long> grants = new HashMap<>();
    final List<TestClient> clients = new ArrayList<>();
    long now = 1_000_000;
    /** How long each call of the controller takes. */
    long controllerDelay;

    boolean controllerBroken;
    /** Runs as the controller begins a release. */
    Runnable beforeRelease = () -> {};

    Carrier<Long> carrier;

    Port() throws IOException {
        this(Settings.unjournalled(KEYS));
    }

    Port(Settings settings) throws IOException {
        carrier = carrier(offer(HEAVIER, LIGHTER), settings);
    }

    static Offer<Long> offer(long heavier, long lighter) {
        List<StepTable.Step<Long>> steps = LongStream.of(100, 200, 300, HEAVIEST)
                .mapToObj(size -> new StepTable.Step<>(size, Fraction.of(size), Fraction.of(size, 1000), size))
                .toList();
        return new Offer<>(
                TERMS,
                0,
                List.of(new Offer.Limit(0, "reach", "m", Fraction.ZERO, Fraction.of(5200))),
                4,
                new Offer.Timing(heavier, lighter, 100, Double.POSITIVE_INFINITY),
                new StepTable<>(TERMS, List.of(steps)));
    }

    static Registration reach(long metres) {
        return new Registration(0, List.of(Fraction.of(metres)), Message.NO_REGIME, 0);
    }

    Carrier<Long> carrier(Offer<Long> offer, Settings settings) throws IOException {
        return new Carrier<>(offer, settings.withMargin(0), this, network, () -> now) {};
    }

    TestClient register(int tenant) {
        return register(tenant, TERMS, reach(5000));
    }

    TestClient register(int tenant, Terms terms, Registration registration) {
        TestClient client = new TestClient(terms, tenant, new Tap(network.connect()));
        clients.add(client);
        client.register(registration);
        run(10);
        return client;
    }

    /** Tenant 1, with the lightest step in force. */
    TestClient light() {
        TestClient client = register(1);
        client.announce(100, now + LEAD);
        run(LEAD + SPACING);
        assertEquals(100, grants.get(1));
        return client;
    }

    void run(long nanos) {
        runUntil(now + nanos);
    }

    void runUntil(long end) {
        while (true) {
            clients.forEach(Client::poll);
            long next = carrier.poll();
            for (Client client : clients) {
                next = Math.min(next, client.poll());
            }
            if (now >= end) {
                return;
            }
            now = Math.min(end, Math.max(next, now + 1));
        }
    }

    /** Hands the carrier a datagram, with the clock standing still. */
    void deliver(byte[] datagram) {
        network.connect().send(ByteBuffer.wrap(datagram));
        carrier.poll();
    }

    @Override
    public void apply(Tenant tenant, Long grant) throws IOException {
        if (controllerBroken) {
            throw new IOException("the controller is down");
        }
        now += controllerDelay;
        grants.put(tenant.id(), grant);
    }

    @Override
    public void release(Tenant tenant) {
        beforeRelease.run();
        if (controllerBroken) {
            throw new IllegalStateException("the controller is down");
        }
        grants.remove(tenant.id());
    }

    private static Key key(int tenant) {
        byte[] secret = new byte[16];
        Arrays.fill(secret, (byte) tenant);
        return Key.of(secret);
    }

    final class TestClient extends Client {
        final Tap tap;

        TestClient(Terms terms, int tenant, Tap tap) {
            super(terms, tenant, KEYS.get(tenant), tap, () -> now, Listener.NONE);
            this.tap = tap;
        }

        void register(Registration registration) {
            open(registration);
        }

        void announce(long size, long onset) {
            submit(0, size, onset);
        }

        /** As a client would that does not check its own announcements. */
        void announceUnchecked(long size, long onset) {
            pass(0, size, onset);
        }
    }

    /** Records what a client sends, and can cut it off. */
    static final class Tap implements Transport {
        final List<byte[]> sent = new ArrayList<>();
        private final Transport line;
        boolean cut;
        boolean broken;

        Tap(Transport line) {
            this.line = line;
        }

        @Override
        public boolean receive(ByteBuffer into) throws IOException {
            failIfBroken();
            return line.receive(into);
        }

        @Override
        public void send(ByteBuffer datagram) throws IOException {
            failIfBroken();
            byte[] copy = new byte[datagram.remaining()];
            datagram.duplicate().get(copy);
            sent.add(copy);
            if (!cut) {
                line.send(datagram);
            }
        }

        @Override
        public void close() {}

        private void failIfBroken() {
            if (broken) {
                throw new UnsupportedOperationException("the transport is down");
            }
        }
    }
}
