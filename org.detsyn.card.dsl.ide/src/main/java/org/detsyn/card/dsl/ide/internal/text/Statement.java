package org.detsyn.card.dsl.ide.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.jspecify.annotations.Nullable;

/** A fact, an import or a route, or a block's heading with its members. The root has members only. */
public final class Statement {
    private final @Nullable Statement parent;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Statement> members = new ArrayList<>();
    private @Nullable Token opening;
    private @Nullable Token closing;

    Statement(@Nullable Statement parent) {
        this.parent = parent;
    }

    public Optional<Statement> parent() {
        return Optional.ofNullable(parent);
    }

    /** Without comments, and without a block's braces and body. */
    public List<Token> tokens() {
        return tokens;
    }

    public List<Statement> members() {
        return members;
    }

    /** The text of a token, or nothing if there are fewer. */
    public String word(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
    }

    public Optional<Token> opening() {
        return Optional.ofNullable(opening);
    }

    public Optional<Token> closing() {
        return Optional.ofNullable(closing);
    }

    /** This one and all within it. */
    public List<Statement> withDescendants() {
        List<Statement> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).members);
        }
        return all;
    }

    /** The name of the fact that it states, with or without a value yet; a requirement is {@code require.attribute}. */
    public Optional<String> stated() {
        if (word(0).equals("require") && !word(1).equals("=")) {
            return Optional.of(FactSyntax.REQUIRE + word(1));
        }
        int start = word(0).matches("registration|control") && !word(1).matches("=|in") ? 1 : 0;
        StringBuilder name = new StringBuilder(word(start));
        int next = start + 1;
        for (; word(next).equals("."); next += 2) {
            name.append('.').append(word(next + 1));
        }
        return word(next).matches("=|in") ? Optional.of(name.toString()) : Optional.empty();
    }

    void open(Token brace) {
        opening = brace;
    }

    void close(Token brace) {
        closing = brace;
    }
}
