package org.detsyn.synthesis.internal.contract;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * How a stored contract spells exact values: a fraction and a fixed unit. The spelling is part of the format, so it does
 * not follow the way that Cards or messages print a value.
 */
final class ExactValues {
    private static final Rational MICROSECOND = Rational.of(1, 1_000_000);
    private static final Pattern QUANTITY =
            Pattern.compile("(\\S+)( B(?:\\^(-?\\d+))?)?( m(?:\\^(-?\\d+))?)?( s(?:\\^(-?\\d+))?)?");

    private ExactValues() {}

    static SimpleModule module() {
        var module = new SimpleModule();
        spell(module, Rational.class, Rational::toString, Rational::parse);
        spell(
                module,
                Time.class,
                time -> time.micros() + " us",
                text -> new Time(before(" us", text).times(MICROSECOND)));
        spell(module, Size.class, size -> size.bytes() + " B", text -> new Size(before(" B", text)));
        spell(module, Rate.class, rate -> rate.bytesPerSecond() + " B/s", text -> new Rate(before(" B/s", text)));
        spell(module, Quantity.class, ExactValues::write, ExactValues::read);
        return module;
    }

    private static Rational before(String unit, String text) {
        if (!text.endsWith(unit)) {
            throw new IllegalArgumentException("no unit" + unit);
        }
        return Rational.parse(text.substring(0, text.length() - unit.length()));
    }

    private static String write(Quantity quantity) {
        Dimension dimension = quantity.dimension();
        return quantity.magnitude()
                + power("B", dimension.data())
                + power("m", dimension.length())
                + power("s", dimension.time());
    }

    private static String power(String unit, int exponent) {
        return switch (exponent) {
            case 0 -> "";
            case 1 -> " " + unit;
            default -> " " + unit + "^" + exponent;
        };
    }

    private static Quantity read(String text) {
        Matcher parts = QUANTITY.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a quantity");
        }
        return new Quantity(
                Rational.parse(parts.group(1)),
                new Dimension(exponent(parts, 6), exponent(parts, 2), exponent(parts, 4)));
    }

    private static int exponent(Matcher parts, int unitGroup) {
        if (parts.group(unitGroup) == null) {
            return 0;
        }
        return parts.group(unitGroup + 1) == null ? 1 : Integer.parseInt(parts.group(unitGroup + 1));
    }

    private static <T> void spell(
            SimpleModule module, Class<T> type, Function<T, String> write, Function<String, T> read) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                json.writeString(write.apply(value));
            }
        });
        module.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                try {
                    return read.apply(json.getText());
                } catch (IllegalArgumentException | ArithmeticException malformed) {
                    throw context.weirdStringException(json.getText(), type, "not an exact value in the expected unit");
                }
            }
        });
    }
}
