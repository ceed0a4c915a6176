package org.detsyn.generator.internal.report;

import com.google.common.html.HtmlEscapers;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.quantity.Measure;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Fact;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.trial.Load;

/** Values as HTML. A bound is rounded up and an allowance down, so that each sentence stays true. */
final class Prose {
    static final String NONE = "\u2013";

    private static final Pattern MICROSECONDS = Pattern.compile("(?<=[0-9] )us\\b");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");
    private static final int BRIEF = 24;
    private static final int LONG_LIST = 80;

    private Prose() {}

    /** Someone else's text, as it is, less the characters that could hide or reorder what surrounds it. */
    static String text(String foreign) {
        return HtmlEscapers.htmlEscaper().escape(INVISIBLE.matcher(foreign).replaceAll(" "));
    }

    /** One of Detsyn's own messages, which may quote a Card. */
    static String message(String words) {
        return text(typeset(words));
    }

    /** Not yet HTML. */
    static String typeset(String words) {
        return MICROSECONDS.matcher(words).replaceAll("\u00b5s");
    }

    /** Empty for a value too long to stand beside its name. */
    static String brief(Fact fact) {
        return fact.value().length() > BRIEF ? "" : value(fact);
    }

    static String value(Fact fact) {
        String value = fact.value();
        int cut = value.startsWith("[") && value.length() > LONG_LIST ? value.lastIndexOf(", ", LONG_LIST) : -1;
        String shown = cut < 0 ? value : value.substring(0, cut) + ", \u2026]";
        return value.contains("\"") ? text(shown) : message(shown);
    }

    static String up(Measure<?> value) {
        return typeset(Words.up(value));
    }

    static String up(Optional<? extends Measure<?>> value) {
        return value.map(Prose::up).orElse(NONE);
    }

    static String down(Measure<?> value) {
        return typeset(Words.down(value));
    }

    static String down(Optional<? extends Measure<?>> value) {
        return value.map(Prose::down).orElse(NONE);
    }

    static String readable(Quantity value) {
        return typeset(Quantities.readable(value, RoundingMode.HALF_EVEN));
    }

    static String percent(Rational share) {
        return Words.percent(share);
    }

    static String percent(Optional<Rational> share) {
        return share.map(Prose::percent).orElse(NONE);
    }

    /** To two decimals, and never more than it is. */
    static String decimal(Rational number) {
        return number.round(2, RoundingMode.FLOOR).stripTrailingZeros().toPlainString();
    }

    static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** An offset that must not be read as later than it is. */
    static String noLater(Time offset) {
        return fromOnset(offset, RoundingMode.FLOOR);
    }

    /** An offset that must not be read as earlier than it is. */
    static String noEarlier(Time offset) {
        return fromOnset(offset, RoundingMode.CEILING);
    }

    static String range(Guarantee.Limit limit) {
        return limit.low().equals(limit.high()) ? readable(limit.low()) : typeset(limit.low() + " to " + limit.high());
    }

    static String sizes(Regime regime) {
        return regime.smallest().equals(regime.largest())
                ? down(regime.largest())
                : up(regime.smallest()) + " to " + down(regime.largest());
    }

    /** Loads of one regime. */
    static String loads(List<Load> loads) {
        return text(loads.get(0).flow().name()) + " at "
                + listed(loads.stream().map(load -> down(load.size())).toList());
    }

    /** As in "a, b and c". */
    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private static String fromOnset(Time offset, RoundingMode rounding) {
        String value = typeset(Quantities.readable(offset, rounding));
        return offset.signum() == 0
                ? "the onset"
                : "onset " + (offset.signum() < 0 ? "\u2212 " + value.substring(1) : "+ " + value);
    }
}
