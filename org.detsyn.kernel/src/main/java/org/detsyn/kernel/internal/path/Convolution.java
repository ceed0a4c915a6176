package org.detsyn.kernel.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.detsyn.kernel.internal.curve.Curve;
import org.detsyn.kernel.internal.curve.Segment;
import org.detsyn.kernel.internal.curve.TooManySegmentsException;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.Server;

/** The bound of a path as one server, which pays for the client's burst only once. Data is counted in arrivals. */
final class Convolution {
    /** How many steps of the arrival curve are kept where it cannot be used whole. */
    private static final int KEPT_STEPS = 64;
    /** The longest gap pattern that is worth writing out as a curve. */
    private static final int MAX_GAPS = 256;

    private Convolution() {}

    /** Every stage must be stable, and have arrivals that are not empty. */
    static Bound<Time> queueing(Gaps gaps, Time jitter, List<Stage> stages) {
        Time lag = stages.stream().map(Stage::lag).reduce(Time.ZERO, Time::plus);
        Arrivals arrivals = new Arrivals(Size.ofBytes(1), gaps, jitter);
        Curve service = service(stages);
        Optional<Rational> delay = exactOr(
                () -> (gaps.count() <= MAX_GAPS ? staircase(arrivals) : relaxed(arrivals)).horizontalDeviation(service),
                () -> exactOr(
                        () -> relaxed(arrivals).horizontalDeviation(service),
                        () -> relaxed(arrivals).horizontalDeviation(service.rateLatencyBelow())));
        return new Bound<>(delay.map(Time::new)).plus(lag);
    }

    /**
     * Withholding a part of a packet lowers a service curve by that packet, provided that the input is whole packets
     * too. Where a hop's input may not be, the loss is taken from the whole path so far, whose input is whole arrivals.
     */
    private static Curve service(List<Stage> stages) {
        Curve path = withholding(curve(stages.get(0)), stages.get(0).withheld());
        for (int hop = 1; hop < stages.size(); hop++) {
            Curve own = curve(stages.get(hop));
            Rational withheld = stages.get(hop).withheld();
            Rational before = stages.get(hop - 1).withheld();
            path = before.equals(withheld) || before.equals(Rational.ONE)
                    ? convolve(path, withholding(own, withheld))
                    : withholding(convolve(path, own), withheld);
        }
        return path;
    }

    private static Curve curve(Stage stage) {
        Server server = stage.server();
        Curve bytes = exactOr(
                server::curve,
                () -> Curve.rateLatency(
                        server.guaranteedRate().bytesPerSecond(),
                        server.latency().seconds()));
        return bytes.times(Rational.ONE.dividedBy(stage.hop().arrival().bytes()));
    }

    private static Curve withholding(Curve service, Rational share) {
        if (share.signum() == 0) {
            return service;
        }
        Curve withheld = Curve.tokenBucket(share, Rational.ZERO);
        return exactOr(
                () -> service.residual(withheld),
                () -> service.rateLatencyBelow().residual(withheld));
    }

    private static Curve convolve(Curve first, Curve second) {
        return exactOr(
                () -> first.convolve(second), () -> first.rateLatencyBelow().convolve(second.rateLatencyBelow()));
    }

    private static Curve staircase(Arrivals arrivals) {
        Gaps gaps = arrivals.gaps();
        return Curve.periodic(steps(arrivals, gaps.count()), gaps.period().seconds(), Rational.of(gaps.count()));
    }

    /** The first steps of the staircase, and then the token bucket that covers the rest. */
    private static Curve relaxed(Arrivals arrivals) {
        List<Segment> segments = steps(arrivals, KEPT_STEPS);
        Rational from = segments.get(KEPT_STEPS).start();
        Rational rate = arrivals.load().bytesPerSecond();
        segments.add(new Segment(from, arrivals.burstAt(arrivals.load()).bytes().plus(rate.times(from)), rate));
        return Curve.of(segments);
    }

    /** What can arrive at once, and then a step for each of so many more arrivals. */
    private static List<Segment> steps(Arrivals arrivals, int more) {
        List<Segment> steps = new ArrayList<>();
        Rational k = arrivals.gaps().mostWithin(arrivals.jitter());
        for (int i = 0; i <= more; i++) {
            Time elapsed = arrivals.gaps().shortest(k).minus(arrivals.jitter()).max(Time.ZERO);
            k = k.plus(Rational.ONE);
            steps.add(Segment.flat(elapsed.seconds(), k));
        }
        return steps;
    }

    private static <T> T exactOr(Supplier<T> exact, Supplier<T> looser) {
        try {
            return exact.get();
        } catch (TooManySegmentsException tooMany) {
            return looser.get();
        }
    }
}
