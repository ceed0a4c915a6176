package org.detsyn.kernel.internal.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Slotted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Known answers from Nancy and pyCPA. The resources name each source. */
class PeerVectorsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/vectors/deviations.txt", delimiter = '|', nullValues = "-")
    void deviations(String name, String arrival, String service, String delay, String backlog) {
        if (delay != null) {
            assertEquals(extended(delay), curve(arrival).horizontalDeviation(curve(service)), name);
        }
        if (backlog != null) {
            assertEquals(extended(backlog), curve(arrival).verticalDeviation(curve(service)), name);
        }
    }

    @ParameterizedTest(name = "{0} at {2}")
    @CsvFileSource(resources = "/vectors/values.txt", delimiter = '|', nullValues = "-")
    void values(String name, String curve, String t, String value, String after) {
        assertEquals(Rational.parse(value), curve(curve).valueAt(Rational.parse(t)), name);
        if (after != null) {
            assertEquals(Rational.parse(after), curve(curve).justAfter(Rational.parse(t)), name);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/vectors/slotted-peers.txt", delimiter = '|')
    void slotted(
            String name,
            String size,
            String gaps,
            String jitter,
            String grant,
            String period,
            String rate,
            String delay) {
        Arrivals arrivals = new Arrivals(
                new Size(Rational.parse(size)),
                numbers(gaps).stream().map(Time::new).toList(),
                new Time(Rational.parse(jitter)));
        Slotted server = new Slotted(
                extended(rate).isEmpty() ? Form.EDGE : Form.WINDOW,
                new Size(Rational.parse(grant)),
                new Time(Rational.parse(period)),
                new Rate(extended(rate).orElse(Rational.ZERO)));
        assertEquals(extended(delay), server.delay(arrivals).finite().map(Time::seconds), name);
    }

    private static List<Rational> numbers(String text) {
        return Stream.of(text.split(" ", -1)).map(Rational::parse).toList();
    }

    private static Optional<Rational> extended(String text) {
        return text.equals("infinity") ? Optional.empty() : Optional.of(Rational.parse(text));
    }

    private static Curve curve(String text) {
        return curve(new ArrayDeque<>(List.of(text.split(" ", -1))));
    }

    private static Curve curve(Deque<String> words) {
        Supplier<Rational> number = () -> Rational.parse(words.pop());
        return switch (words.pop()) {
            case "bucket" -> Curve.tokenBucket(number.get(), number.get());
            case "rateLatency" -> Curve.rateLatency(number.get(), number.get());
            case "stair" -> Curve.stair(number.get(), number.get(), number.get());
            case "min" -> curve(words).min(curve(words));
            case "plus" -> curve(words).plus(curve(words));
            case "residual" -> curve(words).residual(curve(words));
            default -> throw new IllegalArgumentException("unknown curve before " + words);
        };
    }
}
