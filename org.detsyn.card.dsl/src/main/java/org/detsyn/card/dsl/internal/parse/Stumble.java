package org.detsyn.card.dsl.internal.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
    static final int SIGHT = 10;

    private static final int LOOKAHEAD = 3;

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
        return ahead.isEmpty() || ahead.stream().limit(LOOKAHEAD).anyMatch(word -> word.offset() == offset);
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
        return groupedDigits()
                .or(this::foreignSign)
                .or(this::unclosed)
                .or(this::missingValue)
                .or(this::wrongKeyword)
                .orElseGet(this::unexpected);
    }

    private Optional<Explanation> groupedDigits() {
        for (int start = -3; start < 0; start++) {
            Word first = word(start);
            String number = first.text();
            int end = start + 1;
            for (;
                    end < 2
                            && (word(end).offset() == word(end - 1).end()
                                    || (word(end).digits() && word(end).line() == first.line()));
                    end++) {
                String next = word(end).text();
                if (!next.matches("[.,'\u2019]|_?[0-9_]+")) {
                    break;
                }
                number += word(end).offset() == word(end - 1).end() ? next : " " + next;
            }
            if (first.digits()
                    && (end >= 0 || number.contains("_"))
                    && number.matches("[0-9.]*[0-9](?:[ ,'\u2019_][0-9]+)+.*|[0-9]+\\.[0-9]+\\.[0-9]+")) {
                return Optional.of(new Explanation(
                        Code.AMBIGUOUS_NUMBER,
                        first.offset(),
                        word(end - 1).end() - first.offset(),
                        Quantities.groupedDigits(number)));
            }
        }
        return Optional.empty();
    }

    private Optional<Explanation> foreignSign() {
        return ahead.stream()
                .limit(LOOKAHEAD)
                .filter(word -> word.line() == found().line() && FOREIGN.containsKey(word.text()))
                .findFirst()
                .map(sign -> at(sign, "'" + sign.text() + "' has no meaning in a Card; " + FOREIGN.get(sign.text())));
    }

    private Optional<Explanation> unclosed() {
        String text = found().text();
        if (text.startsWith("/*") || (found().is("/") && word(1).is("*"))) {
            return Optional.of(
                    new Explanation(Code.SYNTAX, found().offset(), 2, "this comment never ends; close it with */"));
        } else if (text.matches("[\"\u201c\u201d\u201e][^\"\u201c\u201d]*")) {
            return Optional.of(at(found(), "this text has no closing quote on its line; add one"));
        } else if (ahead.isEmpty()) {
            String missing =
                    followsOperator(0) ? "a value" : expected.isEmpty() ? "the rest of this declaration" : expected;
            return Optional.of(at(word(-1), "the file ends here, but " + missing + " is still needed"));
        }
        return Optional.empty();
    }

    /** A fact left without a value takes the name of the next as its value. */
    private Optional<Explanation> missingValue() {
        for (int name = -1; name <= 0; name++) {
            if (followsOperator(name)
                    && startsLine(name)
                    && (word(name + 1).is("=") || word(name + 1).is("in"))) {
                return Optional.of(at(
                        word(name - 1),
                        "a value is missing after '" + word(name - 1).text() + "'"));
            }
        }
        return Optional.empty();
    }

    /** Two names in a row, where a member or a declaration starts, are meant as a keyword and a name. */
    private Optional<Explanation> wrongKeyword() {
        for (int start = -1; start <= 0; start++) {
            Word keyword = word(start);
            if (!startsMember(start)
                    || !(word(start + 1).name() || place == Place.FILE)
                    || word(start + 1).line() != keyword.line()) {
                continue;
            }
            if (place != Place.FILE && TOP_LEVEL.contains(keyword.text())) {
                return Optional.of(at(
                        keyword, "'" + keyword.text() + "' cannot stand inside a block; is a '}' missing before it?"));
            }
            Optional<String> meant =
                    keyword.name() ? Spelling.closest(keyword.text(), new TreeSet<>(FORMS.keySet())) : Optional.empty();
            if (meant.isPresent()) {
                return Optional.of(at(
                        keyword,
                        "'" + keyword.text() + "' starts no declaration; did you mean '" + meant.get() + "'?"));
            }
        }
        return Optional.empty();
    }

    private Explanation unexpected() {
        Word found = found();
        String shown = "'" + found.text().lines().findFirst().orElse("").replaceFirst("(.{40}).+", "$1...") + "'";
        boolean afterUnit = word(-2).digits() && word(-1).name();
        if (followsOperator(0)) {
            return at(found, "expected a value after '" + word(-1).text() + "', but found " + shown);
        } else if (found.is("..")) {
            return at(found, "a range is written NAME in LOW .. HIGH, with 'in' and not '='");
        } else if (found.is("in") || found.is("external")) {
            return at(found, shown + " cannot stand here; it is reserved for NAME in LOW .. HIGH and NAME = external");
        } else if (!expected.isEmpty() && !expected.equals("'}'") && !afterUnit) {
            return at(found, "expected " + expected + ", but found " + shown + "; " + advice());
        }
        return at(found, shown + " is not expected here; " + advice());
    }

    /** How to write the declaration that the parser was in. */
    private String advice() {
        for (int start = 0; start >= -SIGHT; start--) {
            String form = FORMS.get(word(start).text());
            if (form != null
                    && startsMember(start)
                    && (place != Place.FILE || TOP_LEVEL.contains(word(start).text()))) {
                return "write " + form;
            } else if (startsMember(start)) {
                break;
            }
        }
        return switch (place) {
            case FILE -> "a file holds import, kind, carrier, client, request and model; check the braces before it";
            case KIND -> "a kind declares each fact as NAME : TYPE, or NAME : TYPE = DEFAULT";
            case BLOCK -> "a fact is NAME = VALUE or NAME in LOW .. HIGH, and facts need no separator";
        };
    }

    private boolean followsOperator(int distance) {
        return place != Place.FILE && BEFORE_VALUE.contains(word(distance - 1).text());
    }

    private boolean startsLine(int distance) {
        return word(distance - 1).line() < word(distance).line();
    }

    private boolean startsMember(int distance) {
        return startsLine(distance)
                || word(distance - 1).is("{")
                || word(distance - 1).is("}");
    }

    private static Explanation at(Word word, String message) {
        return new Explanation(
                Code.SYNTAX, word.offset(), word.text().stripTrailing().length(), message);
    }
}
