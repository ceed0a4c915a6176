package org.detsyn.generator.internal.simulation;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.detsyn.generator.internal.runtime.carrier.Successor;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Regime;

/** The adapters of a whole chain, wired together on one virtual clock. */
final class Rig implements Closeable {
    /** A PTP time of this century, so that the arithmetic meets numbers of real size. */
    private static final long START = 1_800_000_000_000_000_000L;

    private static final long LONGEST_DELAY = 50_000;
    private static final int DEFAULT_DOWNTIME_IN_LEADS = 5;

    final List<Station> stations = new ArrayList<>();

    private final Faults faults;
    private final SplittableRandom random;
    private long now = START;
    /** How far the first client's clock lags while it makes an announcement that is late. */
    private long stall;

    /** Starts every adapter. Their journals go in the folder. */
    Rig(List<Side> sides, Faults faults, SplittableRandom random, Path folder) throws IOException {
        this.faults = faults;
        this.random = random;
        for (Side side : sides) {
            byte[] secret = new byte[32];
            random.nextBytes(secret);
            Path journal = Files.createTempFile(folder, "journal", "");
            stations.add(new Station(side, wire(side), () -> now, Key.of(secret), journal, faults.restarts() > 0));
        }
        stations.get(0).startClient(() -> now - stall);
        for (int i = 0; i < stations.size(); i++) {
            start(i);
        }
    }

    /** Registers one regime of a static contract at every boundary, and returns whether all accepted. */
    boolean register(Regime regime) {
        stations.forEach(station -> station.side.register(station.client(), regime));
        return registered();
    }

    /** Registers under a dynamic contract, then announces so many changes under the faults. */
    List<Script.Change> play(int count) throws IOException {
        Station first = stations.get(0);
        first.side.register(first.client());
        if (!registered()) {
            throw new IllegalStateException("a carrier refused the deployment that its contract was made for");
        }
        stations.forEach(station -> station.wire.inject(faults));
        Terms terms = first.side.offer().terms();
        long start = now + terms.spacing() + random.nextLong(terms.spacing());
        List<Script.Change> changes = Script.draw(first.side, count, start, faults.late(), random.split());
        long end = changes.get(count - 1).onset() + terms.spacing();
        List<Cue> cues = restarts(start, end, terms.lead());
        changes.forEach(change -> cues.add(new Cue(change.announcedAt(), () -> announce(change, terms.lead()))));
        cues.sort(Comparator.comparingLong(Cue::instant));
        for (Cue cue : cues) {
            runUntil(cue.instant());
            cue.action().run();
        }
        runUntil(end + terms.lead());
        return changes;
    }

    /** The first verdict on a change along the chain that is not a promise, or the promise if all made it. */
    Verdict verdict(Script.Change change) {
        long onset = change.onset();
        for (Station station : stations) {
            Verdict verdict =
                    station.verdicts.getOrDefault(onset, change.stalled() ? Verdict.LATE : Verdict.UNANSWERED);
            if (verdict != Verdict.ACKNOWLEDGED) {
                return verdict;
            }
            onset += station.side
                    .project
                    .boundary()
                    .relay()
                    .map(relay -> nanos(relay.onsetShift()))
                    .orElse(0L);
        }
        return Verdict.ACKNOWLEDGED;
    }

    @Override
    public void close() throws IOException {
        for (Station station : stations) {
            station.killCarrier();
        }
    }

    /** The first wire is quick. Each later one takes all that the contract leaves for passing an announcement on. */
    private Wire wire(Side side) {
        long spareLead =
                Math.max(0, side.offer().terms().lead() + side.offer().timing().heavier());
        long delay = Math.min(LONGEST_DELAY, spareLead / 16);
        if (!stations.isEmpty()) {
            Station previous = stations.get(stations.size() - 1);
            long allowed = previous.side
                    .project
                    .boundary()
                    .relay()
                    .map(relay -> nanos(relay.delay()))
                    .orElse(0L);
            delay = Math.max(0, allowed - (stations.size() == 1 ? previous.wire.delay() : 0));
        }
        return new Wire(() -> now, random.split(), delay, spareLead / 3);
    }

    /** Starts a carrier's process, which also holds the next boundary's client. */
    private void start(int index) {
        Successor successor = Successor.NONE;
        if (index + 1 < stations.size()) {
            Station next = stations.get(index + 1);
            Client client = next.startClient(() -> now);
            if (next.side.project.relayed()) {
                successor = next.side.newRelay(client);
                next.side.register(client);
            }
        }
        stations.get(index).startCarrier(successor);
    }

    private void kill(int index) throws IOException {
        stations.get(index).killCarrier();
        if (index + 1 < stations.size()) {
            stations.get(index + 1).killClient();
        }
    }

    /** The carriers take turns. Each kill falls at random in its share of the run, and after the last restart. */
    private List<Cue> restarts(long start, long end, long lead) {
        long downtime = faults.downtime().map(Rig::nanos).orElse(DEFAULT_DOWNTIME_IN_LEADS * lead);
        List<Cue> cues = new ArrayList<>();
        long restarted = start;
        for (int i = 0; i < faults.restarts(); i++) {
            int index = i % stations.size();
            long share = (end - start) / faults.restarts();
            long killed = Math.max(restarted + 1, start + i * share + random.nextLong(share / 2 + 1));
            restarted = killed + downtime;
            cues.add(new Cue(killed, () -> kill(index)));
            cues.add(new Cue(restarted, () -> start(index)));
        }
        return cues;
    }

    /** The client's adapter would refuse a late announcement, so its clock is set back to when it was due. */
    private void announce(Script.Change change, long lead) {
        stall = now - (change.onset() - lead);
        stations.get(0).side.announce(stations.get(0).client(), change);
        stall = 0;
    }

    private boolean registered() {
        while (stations.stream().anyMatch(station -> station.client().status() == Client.Status.REGISTERING)) {
            runUntil(now + LONGEST_DELAY);
        }
        return stations.stream().allMatch(station -> station.client().status() == Client.Status.REGISTERED);
    }

    private void runUntil(long instant) {
        while (true) {
            long next = PtpClock.NEVER;
            for (Station station : stations) {
                next = Math.min(next, station.poll());
            }
            if (next > now && now >= instant) {
                return;
            }
            now = Math.max(now, Math.min(next, instant));
        }
    }

    private static long nanos(Time time) {
        return time.nanos().floor().longValueExact();
    }

    private record Cue(long instant, Action action) {}

    private interface Action {
        void run() throws IOException;
    }
}
