package org.detsyn.llm.internal.draft;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.quantity.Units;

/** Units as prose spells them. */
final class UnitNames {
    private static final Pattern SPELT =
            Pattern.compile("(nano|micro|milli|kilo|mega|giga|)(second|byte|octet|bit|metre|meter|hertz)s?");
    private static final Map<String, String> PREFIXES =
            Map.of("", "", "nano", "n", "micro", "u", "milli", "m", "kilo", "k", "mega", "M", "giga", "G");
    private static final Map<String, String> BASES =
            Map.of("second", "s", "byte", "B", "octet", "B", "bit", "b", "metre", "m", "meter", "m", "hertz", "Hz");
    private static final Map<String, String> OTHERS =
            Map.of("percent", "%", "minute", "min", "minutes", "min", "hour", "h", "hours", "h", "fps", "Hz");

    private UnitNames() {}

    /** The symbol for a word, or the word itself. */
    static String symbol(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        Matcher spelt = SPELT.matcher(lower);
        return spelt.matches()
                ? PREFIXES.get(spelt.group(1)) + BASES.get(spelt.group(2))
                : OTHERS.getOrDefault(lower, word.replaceFirst("^([kMG])sps$", "$1Hz"));
    }

    /** The symbol of a quotient, or of the first word alone if the second is no unit, as in "bytes per frame". */
    static String symbol(String above, String below) {
        if (above.matches("[kMG]sym") && symbol(below).equals("s")) {
            return above.charAt(0) + "Hz";
        }
        return Units.respellings(symbol(below)).isEmpty() ? symbol(above) : symbol(above) + "/" + symbol(below);
    }
}
