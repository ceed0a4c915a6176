package org.detsyn.card.dsl.ide.internal.completion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Units;

/** Works out from the start of an expression what dimension its last number needs, if no further factor follows. */
record Dimensions(Visible visible) {
    /** Their arguments have the dimension of their result, as have those of {@code repeat} and {@code if} but the first. */
    private static final Set<String> ALIKE = Set.of("min", "max", "sum", "gcd", "floor", "ceil", "repeat", "if");

    /** One bracket's worth of an expression. An empty dimension is an unknown one. */
    private static final class Level {
        private final String function;
        private Optional<Dimension> wanted;
        private Optional<Dimension> product = Optional.of(Dimension.NONE);
        private boolean divides;
        private int argument;

        Level(String function, Optional<Dimension> wanted) {
            this.function = function;
            this.wanted = wanted;
        }

        void multiply(Optional<Dimension> factor) {
            product = product.flatMap(left -> factor.map(right -> divides ? left.dividedBy(right) : left.times(right)));
        }

        /** Terms are alike, so the one that ends tells what the next needs. A bare number, often 0, tells nothing. */
        void endTerm() {
            wanted = wanted.or(() -> product.filter(found -> !found.equals(Dimension.NONE) && !isLeading()));
            product = Optional.of(Dimension.NONE);
            divides = false;
        }

        boolean isLeading() {
            return argument == 0 && function.matches("repeat|if");
        }

        Optional<Dimension> nextFactor() {
            if (isLeading()) {
                return function.equals("repeat") ? Optional.of(Dimension.NONE) : Optional.empty();
            }
            return wanted.flatMap(
                    whole -> product.map(part -> divides ? part.dividedBy(whole) : whole.dividedBy(part)));
        }
    }

    Optional<Dimension> ofLastNumber(List<Token> tokens, Optional<Dimension> wanted) {
        Deque<Level> levels = new ArrayDeque<>(List.of(new Level("", wanted)));
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Level level = levels.element();
            if (token.nesting() > 0) {
                String function =
                        i > 0 && tokens.get(i - 1).isWord() ? tokens.get(i - 1).text() : "";
                boolean alike = function.isEmpty() || ALIKE.contains(function);
                levels.push(new Level(function, alike ? level.nextFactor() : Optional.empty()));
            } else if (token.nesting() < 0 && levels.size() > 1) {
                Level inner = levels.pop();
                levels.element().multiply(inner.function.isEmpty() ? inner.product : Optional.empty());
            } else if (token.isWord()) {
                i = readName(tokens, i, level);
            } else {
                readSign(token, level);
            }
        }
        return levels.element().nextFactor();
    }

    private static void readSign(Token sign, Level level) {
        if (sign.is("*", "/")) {
            level.divides = sign.is("/");
        } else if (sign.is("+", "-", "..", ",", "<", "<=", ">", ">=", "==", "!=")) {
            level.endTerm();
            level.argument += sign.is(",") ? 1 : 0;
        }
    }

    /** A unit, a fact or a function. Returns the index of its last token. */
    private int readName(List<Token> tokens, int first, Level level) {
        boolean isUnit = first > 0 && tokens.get(first - 1).sort() == Token.Sort.NUMBER;
        int last = first;
        while (last + 2 < tokens.size()
                && tokens.get(last + 1).is(isUnit ? "/" : ".")
                && tokens.get(last + 2).isWord()
                && tokens.get(last + 2).offset() == tokens.get(last).end() + 1) {
            last += 2;
        }
        String name = tokens.subList(first, last + 1).stream().map(Token::text).collect(Collectors.joining());
        if (last + 1 == tokens.size() || !tokens.get(last + 1).is("(")) {
            level.multiply(
                    isUnit
                            ? Units.find(name).map(Quantity::dimension)
                            : Optional.ofNullable(visible.typeOf(name).dimension()));
        }
        return last;
    }
}
