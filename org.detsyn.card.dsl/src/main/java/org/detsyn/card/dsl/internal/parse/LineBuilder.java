package org.detsyn.card.dsl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.card.Block;
import org.detsyn.card.dsl.card.Fact;
import org.detsyn.card.dsl.card.Group;
import org.detsyn.card.dsl.card.Kind;
import org.detsyn.card.dsl.card.Negation;
import org.detsyn.card.dsl.card.NumberLiteral;
import org.detsyn.card.dsl.card.State;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Cuts a parsed Card into {@link Line}s, and decides the spaces within each. */
final class LineBuilder {
    private static final int INDENT = 2;
    private static final int CONTINUATION = 2;
    private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ")", "]");
    private static final Set<String> NO_SPACE_AFTER = Set.of("(", "[", "@");

    private final List<Line> lines = new ArrayList<>();
    private int depth;

    /**
     * A word, sign or comment.
     *
     * @param gap the white space before it
     * @param rule the grammar rule that matched it
     * @param startsMember whether a declaration or a member of a block begins with it
     */
    private record Word(String text, String gap, String rule, EObject owner, boolean comment, boolean startsMember) {
        boolean is(String sign) {
            return text.equals(sign);
        }
    }

    static List<Line> lines(INode root) {
        var builder = new LineBuilder();
        List<Word> line = new ArrayList<>();
        String gap = "";
        for (ILeafNode leaf : root.getLeafNodes()) {
            boolean comment = leaf.isHidden() && leaf.getText().startsWith("/");
            if (leaf.isHidden() && !comment) {
                gap += leaf.getText();
                continue;
            }
            long breaks = (gap + ".").lines().count() - 1;
            if (breaks > 0 && !line.isEmpty()) {
                builder.add(line);
                line = new ArrayList<>();
                if (breaks > 1) {
                    builder.lines.add(Line.BLANK);
                }
            }
            line.add(word(leaf, gap, comment));
            gap = "";
        }
        if (!line.isEmpty()) {
            builder.add(line);
        }
        return builder.lines;
    }

    private static Word word(ILeafNode leaf, String gap, boolean comment) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(leaf);
        EObject container = owner.eContainer();
        boolean member = container != null
                && (container instanceof Block || container instanceof Kind || container.eContainer() == null);
        boolean starts = !comment && member && NodeModelUtils.getNode(owner).getOffset() == leaf.getOffset();
        String rule = comment
                ? ""
                : GrammarUtil.containingRule(leaf.getGrammarElement()).getName();
        return new Word(leaf.getText(), gap, rule, owner, comment, starts);
    }

    private void add(List<Word> words) {
        Word first = words.get(0);
        boolean continued = !first.comment()
                && !first.startsMember()
                && !Set.of("{", "}", "]", ")").contains(first.text());
        int indent = INDENT * (first.is("}") ? depth - 1 : depth) + (continued ? CONTINUATION : 0);
        int opened = (int) words.stream().filter(word -> word.is("{")).count();
        int closed = (int) words.stream().filter(word -> word.is("}")).count();
        depth += opened - closed;

        Line.Sort sort = sort(words, opened, closed);
        boolean alone = opened + closed == 0 && words.stream().skip(1).noneMatch(Word::startsMember);
        int tag = alone ? indexOf(words, 1, Set.of("@")) : words.size();
        int body = Math.min(
                tag,
                switch (sort) {
                    case OTHER -> 1;
                    case BLOCK -> indexOf(words, 0, Set.of("{"));
                    default -> indexOf(words, 0, Set.of("=", "in"));
                });
        lines.add(
                sort == Line.Sort.OTHER
                        ? new Line(
                                indent,
                                sort,
                                join(words.subList(0, tag), indent),
                                "",
                                join(words.subList(tag, words.size()), indent))
                        : new Line(
                                indent,
                                sort,
                                join(words.subList(0, body), indent),
                                join(words.subList(body, tag), indent),
                                join(words.subList(tag, words.size()), indent)));
    }

    private static Line.Sort sort(List<Word> words, int opened, int closed) {
        Word first = words.get(0);
        if (!first.startsMember()
                || words.stream()
                        .anyMatch(word -> word.comment() && word.text().lines().count() > 1)) {
            return Line.Sort.OTHER;
        } else if (first.owner() instanceof Block) {
            return opened == 1 && closed == 1 ? Line.Sort.BLOCK : Line.Sort.OTHER;
        } else if (!(first.owner() instanceof Fact fact) || indexOf(words, 0, Set.of("=", "in")) == words.size()) {
            return Line.Sort.OTHER;
        } else if (fact.isRegistration()) {
            return Line.Sort.REGISTRATION;
        } else if (fact.isControl()) {
            return Line.Sort.CONTROL;
        } else {
            return fact.getLow() != null && fact.eContainer() instanceof State ? Line.Sort.INPUT : Line.Sort.FACT;
        }
    }

    private static int indexOf(List<Word> words, int from, Set<String> signs) {
        return IntStream.range(from, words.size())
                .filter(i -> signs.contains(words.get(i).text()))
                .findFirst()
                .orElse(words.size());
    }

    private static String join(List<Word> words, int indent) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            text.append(i == 0 || followsCommaInNumber(words, i) ? "" : space(words.get(i - 1), word));
            text.append(word.comment() ? comment(word.text(), indent) : word.text());
        }
        return text.toString();
    }

    /** A space would turn {@code [0,5 ms]}, which the checks refuse, into a list that nobody meant. */
    private static boolean followsCommaInNumber(List<Word> words, int index) {
        Word word = words.get(index);
        return index > 1
                && words.get(index - 1).is(",")
                && words.get(index - 2).rule().equals("Digits")
                && word.gap().isEmpty()
                && word.owner() instanceof NumberLiteral number
                && (number.getUnit() != null || word.text().startsWith("0"));
    }

    /** Lines that start with a star move with the comment; any others are the author's own layout. */
    private static String comment(String text, int indent) {
        return text.lines()
                .map(String::stripTrailing)
                .map(line -> line.stripLeading().startsWith("*") ? " ".repeat(indent + 1) + line.stripLeading() : line)
                .collect(Collectors.joining("\n"));
    }

    private static String space(Word left, Word right) {
        if (right.comment() || (right.startsMember() && !left.is("{"))) {
            // The author may have lined these up by hand.
            return " ".repeat(Math.max(1, right.gap().replace("\t", "  ").length()));
        } else if (left.comment()) {
            return " ";
        }
        return isGlued(left, right) ? "" : " ";
    }

    private static boolean isGlued(Word left, Word right) {
        if (left.is(".") || right.is(".")) {
            // The point that begins .5 must not join what precedes it.
            return left.is(".")
                    || right.rule().equals("QualifiedName")
                    || (left.rule().equals("Digits") && right.gap().isEmpty());
        }
        return NO_SPACE_BEFORE.contains(right.text())
                || NO_SPACE_AFTER.contains(left.text())
                || (left.rule().equals("Unit") && right.rule().equals("Unit"))
                || (right.is("(") && !(right.owner() instanceof Group))
                || (left.is("-") && left.owner() instanceof Negation)
                || (left.is("{") && right.is("}"));
    }
}
