package org.detsyn.cli.internal;

import java.time.Duration;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time-out as a Card writes a time. */
final class Timeout implements ITypeConverter<Duration> {
    private static final Time SHORTEST = Time.ofMicros(1000);
    private static final Time LONGEST = new Time(Rational.of(24 * 3600));

    @Override
    public Duration convert(String text) {
        Time wait;
        try {
            wait = Quantities.parseTime(text);
        } catch (BadInputException malformed) {
            throw new TypeConversionException(malformed.getMessage());
        }
        if (SHORTEST.exceeds(wait) || wait.exceeds(LONGEST)) {
            throw new TypeConversionException("it must lie between 1 ms and 24 h.");
        }
        return Duration.ofNanos(wait.nanos().ceil().longValueExact());
    }
}
