package org.detsyn.card.dsl.internal.parse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.quantity.Quantities;

/**
 * The words around a syntax error, from which the likely slip is told.
 *
 * @param before nearest first
 * @param ahead from the word at which the parser stopped; empty at the end of the file
 * @param expected what alone could have come next, if the parser knows
 */
record Stumble(List<Word> before, List<Word> ahead, String expected, Place place) {
    static final int SIGHT = 4;

    private static final Set<String> BEFORE_VALUE =
            Set.of("=", "in", "..", "+", "-", "*", "/", "(", "[", ",", "<=", ">=", "<", ">", "==", "!=");
    private static final Set<String> TOP_LEVEL = Set.of("import", "kind", "carrier", "client", "request", "model");

    private static final Map<String, String> FORMS = Map.ofEntries(
            Map.entry("import", "import \"FILE.card\""),
            Map.entry("kind", "kind NAME : BASE { ... }"),
            Map.entry("carrier", "carrier NAME : KIND { ... }"),
            Map.entry("variant", "variant NAME { ... }"),
            Map.entry("element", "element NAME { ... }"),
            Map.entry("link", "link NAME { ... }"),
            Map.entry("mechanism", "mechanism NAME : KIND at ELEMENT { ... }"),
            Map.entry("client", "client NAME { ... }"),
            Map.entry("regime", "regime NAME { ... }"),
            Map.entry("state", "state NAME produces REGIME { ... }"),
            Map.entry("request", "request NAME { ... }"),
            Map.entry("model", "model NAME for CARRIER.MECHANISM { ... }"),
            Map.entry("queue", "queue NAME : KIND { ... }"),
            Map.entry("setting", "setting CONTROL { ... }"),
            Map.entry("registration", "registration NAME in LOW .. HIGH"),
            Map.entry("control", "control NAME in LOW .. HIGH"),
            Map.entry("require", "require latency <= TIME"),
            Map.entry("carry", "carry CLIENT over CARRIER from ELEMENT to ELEMENT"));

    /** Signs from datasheets and other languages, and what to do about each. */
    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry(";", "remove it; facts need no separator"),
            Map.entry("#", "a comment starts with //"),
            Map.entry("^", "there are no powers; write 1e3 for a thousand"),
            Map.entry("\u2264", "write <="),
            Map.entry("\u2265", "write >="),
            Map.entry("\u00d7", "write *"),
            Map.entry("\u2212", "write -"),
            Map.entry("\u2013", "write - for a minus, or .. for a range"),
            Map.entry("\u2014", "write - for a minus, or .. for a range"),
            Map.entry("\u2026", "a range has two dots: LOW .. HIGH"),
            Map.entry("'", "text goes in double quotes"),
            Map.entry("\u2018", "text goes in double quotes"),
            Map.entry("\u2019", "text goes in double quotes"));

    record Word(String text, int offset, int line, boolean digits, boolean name) {
        int end() {
            return offset + text.length();
        }

        boolean is(String other) {
            return text.equals(other);
        }
    }

    /** What the parser was inside. */
    enum Place {
        FILE,
        KIND,
        BLOCK
    }

    record Explanation(Code code, int offset, int length, String message) {}

    Word found() {
        return word(0);
    }

    /** The parser looks a few words ahead, so it may stop before the one that is at fault. */
    boolean reaches(int offset) {
        return ahead.isEmpty() || ahead.stream().anyMatch(word -> word.offset() == offset);
    }

    /** The word so many places after the one found; an empty word beyond either end. */
    private Word word(int distance) {
        if (distance >= 0 && distance < ahead.size()) {
            return ahead.get(distance);
        } else if (distance < 0 && -distance <= before.size()) {
            return before.get(-distance - 1);
        }
        return new Word("", before.isEmpty() ? 0 : before.get(0).end(), 0, false, false);
    }

    Explanation explain() {
        return groupedDigits().or(this::foreignSign).or(this::unclosed).orElseGet(this::unexpected);
    }

    private Optional<Explanation> groupedDigits() {
        Word left = word(-1);
        Word sign = found();
        String number;
        if (left.digits() && sign.digits() && left.line() == sign.line()) {
            number = left.text() + " " + sign.text();
        } else if (left.digits()
                && ",'\u2019".contains(sign.text())
                && word(1).digits()
                && word(1).offset() == left.end() + 1) {
            number = left.text() + sign.text() + word(1).text();
        } else if (left.digits() && sign.is(".") && word(-2).is(".") && word(-3).digits() && word(1).digits()) {
            left = word(-3);
            String written = left.text() + "." + word(-1).text() + "." + word(1).text();
            return Optional.of(new Explanation(
                    Code.AMBIGUOUS_NUMBER,
                    left.offset(),
                    written.length(),
                    "'" + written + "' has more than one point; write its digits without groups"));
        } else {
            return Optional.empty();
        }
        return Optional.of(new Explanation(
                Code.AMBIGUOUS_NUMBER, left.offset(), number.length(), Quantities.groupedDigits(number)));
    }

    private Optional<Explanation> foreignSign() {
        return ahead.stream()
                .limit(3)
                .filter(word -> word.line() == found().line() && FOREIGN.containsKey(word.text()))
                .findFirst()
                .map(sign -> at(sign, "'" + sign.text() + "' has no meaning in a Card; " + FOREIGN.get(sign.text())));
    }

    private Optional<Explanation> unclosed() {
        String text = found().text();
        if (text.startsWith("/*") || (found().is("/") && word(1).is("*"))) {
            return Optional.of(
                    new Explanation(Code.SYNTAX, found().offset(), 2, "this comment never ends; close it with */"));
        } else if (text.matches("(?s)[\"\u201c\u201d\u201e]([^\"\u201c\u201d]*)")) {
            return Optional.of(at(found(), "this text has no closing quote on its line; add one"));
        } else if (ahead.isEmpty()) {
            String missing = expected.isEmpty()
                    ? BEFORE_VALUE.contains(word(-1).text()) ? "a value" : "the rest of this declaration"
                    : expected;
            return Optional.of(at(word(-1), "the file ends here, but " + missing + " is still needed"));
        } else if (place != Place.FILE && expected.equals("'}'") && TOP_LEVEL.contains(text)
                || (place != Place.FILE && TOP_LEVEL.contains(text) && word(1).name())) {
            return Optional.of(at(found(), "'" + text + "' cannot stand inside a block; is a '}' missing before it?"));
        }
        return Optional.empty();
    }

    private Explanation unexpected() {
        Word found = found();
        String shown = "'" + found.text().lines().findFirst().orElse("").replaceFirst("(?s)(.{40}).+", "$1...") + "'";
        if ((found.is("=") || found.is("in"))
                && BEFORE_VALUE.contains(word(-2).text())
                && word(-2).line() < word(-1).line()) {
            return at(word(-2), "a value is missing after '" + word(-2).text() + "'");
        } else if (BEFORE_VALUE.contains(word(-1).text()) && place != Place.FILE) {
            return at(found, "expected a value after '" + word(-1).text() + "', but found " + shown);
        } else if (found.is("..")) {
            return at(found, "a range is written NAME in LOW .. HIGH, with 'in' and not '='");
        } else if (found.is("in") || found.is("external")) {
            return at(found, shown + " cannot stand here; it is reserved for NAME in LOW .. HIGH and NAME = external");
        }
        boolean afterUnit = word(-2).digits() && word(-1).name();
        if (!expected.isEmpty() && !expected.equals("'}'") && !afterUnit) {
            return at(
                    found,
                    "expected " + expected + ", but found " + shown
                            + form().map(form -> "; write " + form).orElse(""));
        }
        String subject = found.name() && place != Place.FILE && !word(-1).digits() && word(-1).line() < found.line()
                        || FORMS.containsKey(found.text()) && place != Place.FILE
                ? "what follows " + shown + " cannot be read; "
                : shown + " is not expected here; ";
        return at(found, subject + advice());
    }

    /** How to write the declaration that starts on this line. */
    private Optional<String> form() {
        return Stream.concat(Stream.of(found()), before.stream())
                .filter(word -> word.line() == found().line())
                .map(word -> FORMS.get(word.text()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private String advice() {
        if (place == Place.FILE && !TOP_LEVEL.contains(word(-1).text())) {
            return Spelling.closest(found().text(), TOP_LEVEL)
                    .map(meant -> "did you mean '" + meant + "'?")
                    .orElse(
                            "a file holds import, kind, carrier, client, request and model; check the braces before it");
        } else if (place == Place.KIND) {
            return "a kind declares each fact as NAME : TYPE, or NAME : TYPE = DEFAULT";
        }
        return Optional.ofNullable(Spelling.closest(found().text(), FORMS.keySet())
                        .filter(meant -> word(1).name())
                        .orElse(null))
                .map(meant -> "did you mean '" + meant + "'?")
                .or(() -> form().map(form -> "write " + form))
                .orElse("a fact is NAME = VALUE or NAME in LOW .. HIGH, and facts need no separator");
    }

    private static Explanation at(Word word, String message) {
        return new Explanation(
                Code.SYNTAX, word.offset(), word.text().stripTrailing().length(), message);
    }
}
