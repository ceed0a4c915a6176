package org.detsyn.llm.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Units;
import org.detsyn.llm.internal.endpoint.Prose;

/**
 * Reads the quantities of a whole text. A quotation can then only select among them, so that "25 us" cut out of
 * "125 us" holds nothing. What could be read in two ways is read in neither.
 */
final class Mentions {
    private static final List<String> NUMBER_WORDS = List.of(
            "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");

    /** All that belongs to one number, in whatever notation: groups, fractions, powers, a clock time. */
    private static final String DIGITS =
            "\\.?[0-9]++(?:[.,'_:][0-9]++| ?[/^] ?-?[0-9]++| [0-9]{3}(?![0-9])|[eE][+-]?[0-9]++| ?[x\u00d7*] ?[0-9]++|[\\p{No}\u207b])*+";

    /** Only cased letters join a number, since scripts without case also write no spaces. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{LC}\\p{N}_.])(?<sign>(?<![^\\s(=:])-)?(?<digits>"
            + DIGITS + ")" + "|(?<![\\p{L}-])(?<!(?i:ty|hundred|thousand) )(?<word>(?i:"
            + String.join("|", NUMBER_WORDS) + "))\\b");

    private static final String UNIT =
            "(?<above>%|per cent\\b|\\p{LC}++|\\p{L}++)(?<quotient>(?: ?/ ?|\\s++per\\s++)(?<below>\\p{LC}++))?";
    private static final Pattern UNIT_AFTER = Pattern.compile("(?<gap> *+\\| *+|\\s{1,2}|-|)" + UNIT);
    /** As in the row of a table: "Frame period (us)  125". */
    private static final Pattern UNIT_BEFORE = Pattern.compile("[(\\[]" + UNIT + "[)\\]][ :=|]*+$");

    private static final Pattern RANGE = Pattern.compile("\\s?(-|\\.{2,3}|to|and|or)\\s?");
    private static final Pattern MULTIPLIER =
            Pattern.compile("(?i)hundred|thousand|million|billion|dozen|half|thirds?|quarters?|(?-i:[kKMG])");
    private static final int LONGEST_UNIT = 40;

    private final String text;

    private Mentions(String text) {
        this.text = text;
    }

    static List<Mention> in(String text) {
        var reader = new Mentions(text);
        List<Mention> mentions = new ArrayList<>();
        for (Matcher number = NUMBER.matcher(text); number.find(); ) {
            mentions.add(reader.read(number));
        }
        for (int index = 0; index + 1 < mentions.size(); index++) {
            mentions.set(index, reader.withUnitOfNext(mentions.get(index), mentions.get(index + 1)));
        }
        return List.copyOf(mentions);
    }

    private Mention read(Matcher number) {
        int start = number.start();
        int end = number.end();
        String digits = number.group("word") != null
                ? String.valueOf(NUMBER_WORDS.indexOf(number.group("word").toLowerCase(Locale.ROOT)))
                : Objects.requireNonNullElse(number.group("sign"), "") + plain(number.group("digits"));
        if (!digits.matches("-?[0-9.]+([eE][+-]?[0-9]+)?")) {
            return Mention.doubtful(
                    start,
                    end,
                    digits.matches("-?[0-9,' _.]+")
                            ? Quantities.groupedDigits(digits)
                            : "'" + Prose.clip(digits, LONGEST_UNIT) + "' is not one plain number; write its value");
        }
        try {
            Matcher after = UNIT_AFTER.matcher(text).region(end, text.length());
            return after.lookingAt() ? withWord(start, end, digits, after) : bare(start, end, digits);
        } catch (BadInputException unreadable) {
            return Mention.doubtful(start, end, String.valueOf(unreadable.getMessage()));
        }
    }

    /** Commas that can only group thousands, or only mark decimals. */
    private static String plain(String digits) {
        if (digits.matches("[0-9]{1,3}((,[0-9]{3}){2,}|(,[0-9]{3})+\\.[0-9]+)")) {
            return digits.replace(",", "");
        }
        return digits.matches("[0-9]+,([0-9]{1,2}|[0-9]{4,})|0,[0-9]+") ? digits.replace(',', '.') : digits;
    }

    private Mention withWord(int start, int end, String digits, Matcher word) {
        String symbol = symbol(word);
        if (Units.find(symbol).isPresent()) {
            boolean quotient = !symbol.equals(UnitNames.symbol(word.group("above")));
            return Mention.of(
                    start, quotient ? word.end() : word.end("above"), Quantities.parse(digits + " " + symbol));
        }
        // One capital is more often a name, as in "2 S slots", than a misspelt unit.
        if (symbol.length() > 1 && !Units.respellings(symbol).isEmpty()) {
            return Mention.doubtful(start, end, Units.explain(symbol));
        }
        if (word.group("gap").isEmpty()
                || MULTIPLIER.matcher(word.group("above")).matches()) {
            return Mention.doubtful(
                    start,
                    end,
                    "'" + Prose.clip(text.substring(start, word.end("above")), LONGEST_UNIT)
                            + "' is not a number with a known unit; write its value and unit");
        }
        if (word.group("below") != null && UnitNames.symbol(word.group("below")).equals("s")) {
            return Mention.of(start, word.end(), Quantities.parse(digits), Quantities.parse(digits + " Hz"));
        }
        return bare(start, end, digits);
    }

    private Mention bare(int start, int end, String digits) {
        Matcher before = UNIT_BEFORE.matcher(text).region(Math.max(0, start - LONGEST_UNIT), start);
        return before.find() && Units.find(symbol(before)).isPresent()
                ? Mention.of(before.start(), end, Quantities.parse(digits + " " + symbol(before)))
                : Mention.of(start, end, Quantities.parse(digits));
    }

    private static String symbol(Matcher unit) {
        String above = unit.group("above").replace(" ", "");
        return unit.group("below") == null ? UnitNames.symbol(above) : UnitNames.symbol(above, unit.group("below"));
    }

    /** In "10 to 20 km" the first number has the unit too. */
    private Mention withUnitOfNext(Mention first, Mention next) {
        boolean bare = first.values().size() == 1
                && first.values().get(0).dimension().equals(Dimension.NONE)
                && Character.isDigit(text.charAt(first.end() - 1));
        if (!bare
                || next.start() < first.end()
                || !RANGE.matcher(text).region(first.end(), next.start()).matches()) {
            return first;
        }
        if (next.values().size() != 1) {
            return new Mention(first.start(), next.end(), List.of(), next.doubt());
        }
        String unit = NUMBER.matcher(text.substring(next.start(), next.end())).replaceFirst("1");
        return in(unit).stream()
                .flatMap(one -> one.values().stream())
                .findFirst()
                .map(one -> Mention.of(
                        first.start(), next.end(), first.values().get(0).times(one)))
                .orElse(first);
    }
}
