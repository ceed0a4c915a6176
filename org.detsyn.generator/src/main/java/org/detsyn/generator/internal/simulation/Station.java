package org.detsyn.generator.internal.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.generator.internal.runtime.carrier.Carrier;
import org.detsyn.generator.internal.runtime.carrier.Controller;
import org.detsyn.generator.internal.runtime.carrier.Settings;
import org.detsyn.generator.internal.runtime.carrier.Successor;
import org.detsyn.generator.internal.runtime.carrier.Tenant;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/** One boundary in a simulation: its two adapters, the wire between them, and notes of what they did. */
final class Station implements Controller<Object> {
    final Side side;
    final Wire wire;
    /** What the controller was told, in order. */
    final List<Command> commands = new ArrayList<>();
    /** What the client was told, by onset; or, if that was lost, what the carrier undertook. */
    final Map<Long, Verdict> verdicts = new HashMap<>();
    /** What the carrier counted, over all of its lives. */
    final Map<Event, Long> events = new EnumMap<>(Event.class);

    private final PtpClock clock;
    private final Key key;
    private final Settings settings;
    private Optional<Client> client = Optional.empty();
    private Optional<Carrier<?>> carrier = Optional.empty();

    /** A call of the controller, with a generated configuration. */
    record Command(long instant, Object configuration) {}

    Station(Side side, Wire wire, PtpClock clock, Key key, Path journal, boolean raiseOnReceipt) {
        this.side = side;
        this.wire = wire;
        this.clock = clock;
        this.key = key;
        // With no margin, each change lands on the very edge that the contract allows.
        settings = Settings.journalled(Map.of(Side.TENANT, key), journal)
                .withMargin(0)
                .withRaiseOnReceipt(raiseOnReceipt)
                .withListener(new Listener() {
                    @Override
                    public void event(int tenant, Event event) {
                        events.merge(event, 1L, Long::sum);
                    }

                    @Override
                    public void verdict(int tenant, long sequence, long onset, Verdict verdict) {
                        if (verdict.followed()) {
                            verdicts.putIfAbsent(onset, verdict);
                        }
                    }
                });
    }

    Client client() {
        return client.orElseThrow();
    }

    /** Starts a client, in place of any before it. */
    Client startClient(PtpClock ownClock) {
        wire.client.discardArrived();
        client = Optional.of(side.newClient(key, wire.client, ownClock, new Listener() {
            @Override
            public void verdict(int tenant, long sequence, long onset, Verdict verdict) {
                if (verdict != Verdict.UNANSWERED) {
                    verdicts.put(onset, verdict);
                }
            }
        }));
        return client();
    }

    void startCarrier(Successor successor) {
        wire.carrier.discardArrived();
        carrier = Optional.of(side.newCarrier(settings.withSuccessor(successor), this, wire.carrier, clock));
    }

    void killClient() {
        client = Optional.empty();
    }

    /** Closing frees the journal, but what a closing adapter tells its controller a killed one never could. */
    void killCarrier() throws IOException {
        Optional<Carrier<?>> dying = carrier;
        carrier = Optional.empty();
        if (dying.isPresent()) {
            dying.get().close();
        }
    }

    /** Polls both adapters, and returns when one next has something to do. */
    long poll() {
        long next = Math.min(
                client.map(Client::poll).orElse(PtpClock.NEVER),
                carrier.map(Carrier::poll).orElse(PtpClock.NEVER));
        return Math.min(
                next,
                Math.min(
                        client.isPresent() ? wire.client.nextArrival() : PtpClock.NEVER,
                        carrier.isPresent() ? wire.carrier.nextArrival() : PtpClock.NEVER));
    }

    @Override
    public void apply(Tenant tenant, Object configuration) {
        if (carrier.isPresent()) {
            commands.add(new Command(clock.now(), configuration));
        }
    }

    @Override
    public void release(Tenant tenant) {
        throw new IllegalStateException("no simulated client releases its registration");
    }
}
