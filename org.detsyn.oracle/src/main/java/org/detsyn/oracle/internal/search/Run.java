package org.detsyn.oracle.internal.search;

import java.util.Arrays;
import java.util.List;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.Observer;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Receiver;
import org.detsyn.oracle.internal.sim.Shape;
import org.detsyn.oracle.internal.sim.Wiring;
import org.jspecify.annotations.Nullable;

/** One trial, played through the plant packet by packet. */
final class Run {
    private final Timeline timeline;
    private final Trial trial;
    private final Tally tally;
    private final Meter meter;
    private final @Nullable Tracer tracer;
    private final Ledger ledger;
    private final Port[] ports;
    private final long ingressDelay;
    private final boolean accounts;

    Run(Plant plant, Timeline timeline, Trial trial, int number, Tally tally, Meter meter, @Nullable Tracer tracer) {
        this.timeline = timeline;
        this.trial = trial;
        this.tally = tally;
        this.meter = meter;
        this.tracer = tracer;
        ledger = new Ledger(tally, number, trial.before(), tracer);
        ingressDelay = plant.delayBefore(0);
        accounts = number == 0;
        List<Plant.Station> stations = plant.stations();
        ports = new Port[stations.size()];
        Receiver next = ledger;
        for (int i = ports.length - 1; i >= 0; i--) {
            Plant.Station station = stations.get(i);
            Observer observer = i == 0 && tracer != null ? new Traced(ledger, tracer) : ledger;
            ports[i] = station.medium()
                    .open(new Wiring(
                            station.buffer(),
                            next,
                            plant.delayBefore(i + 1),
                            observer,
                            meter,
                            trial.stances().get(i)));
            boolean entersCarrier = i > 0 && stations.get(i - 1).stage() != station.stage();
            next = entersCarrier ? new Reassembler(ports[i]) : ports[i];
        }
    }

    private record Traced(Ledger ledger, Tracer tracer) implements Observer {
        @Override
        public void dropped(long packet) {
            ledger.dropped(packet);
        }

        @Override
        public void granted(long instant, long bytes) {
            tracer.granted(instant, bytes);
        }
    }

    void play() {
        int anchorEpoch = timeline.epochAt(trial.anchor(), 0);
        if (anchorEpoch == timeline.size()) {
            return;
        }
        ports[0].anchorAt(trial.anchor() + timeline.epoch(anchorEpoch).jitter() + ingressDelay);
        sendArrivals(timeline.epoch(anchorEpoch).pattern());
        ports[0].drain();
        Arrays.setAll(tally.peaks, i -> Math.max(tally.peaks[i], ports[i].peakBytes()));
        if (accounts) {
            tally.offered = ports[0].servedBytes();
            tally.granted = ports[0].grantedBytes();
        }
    }

    private void sendArrivals(GapPattern firstPattern) {
        GapPattern pattern = firstPattern;
        long origin = trial.anchor() - pattern.instantOf(trial.first());
        long place = trial.first() - trial.before();
        long actual = Long.MIN_VALUE;
        int index = 0;
        for (long arrival = -trial.before(); arrival < trial.atMost(); arrival++, place++) {
            long nominal = origin + pattern.instantOf(place);
            int previous = index;
            index = timeline.epochAt(nominal, index);
            if (index == timeline.size()) {
                return;
            }
            Timeline.Stretch epoch = timeline.epoch(index);
            if (epoch.pattern() != pattern) {
                pattern = epoch.pattern();
                origin = nominal;
                place = 0;
            }
            boolean lastQuarter = nominal >= epoch.lastQuarter();
            long late = trial.delayOf(arrival, epoch.jitter(), lastQuarter || index != previous);
            actual = Math.max(actual, nominal + late);
            if (arrival >= trial.atLeast() && ports[0].isEmptyAt(actual + ingressDelay)) {
                return;
            }
            send(arrival, ledger.open(actual, epoch.shape().size(), index, lastQuarter), actual, epoch.shape());
        }
    }

    private void send(long arrival, int number, long instant, Shape shape) {
        if (tracer != null) {
            tracer.opened(arrival, instant, shape.size());
        }
        int packets = shape.packets();
        tally.packets += packets;
        meter.spend(packets);
        shape.send(number, instant + ingressDelay, ports[0]);
        if (tracer != null) {
            tracer.queued(arrival, ports[0].queuedBytes());
        }
    }
}
