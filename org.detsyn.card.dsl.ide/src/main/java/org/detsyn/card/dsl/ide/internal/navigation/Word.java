package org.detsyn.card.dsl.ide.internal.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CarrySyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Position;

/** One name in a file, or one segment of a qualified name, and what it names. */
record Word(Position position, Role role) {
    private static final Pattern SEGMENT = Pattern.compile("[^.\\s]+");

    /** What a word names. */
    enum Role {
        KIND,
        TYPE,
        BLOCK,
        /** Before a dot. */
        QUALIFIER,
        FACT,
        /** A range, a registration parameter or a control. */
        PARAMETER,
        /** A fact or a named choice, in an expression. */
        REFERENCE,
        FUNCTION,
        UNIT,
        REQUIREMENT
    }

    static List<Word> allIn(FileSyntax file) {
        List<Word> words = new ArrayList<>();
        file.kinds().forEach(kind -> add(kind, words));
        file.blocks().stream().flatMap(BlockSyntax::withDescendants).forEach(block -> add(block, words));
        return words;
    }

    static Optional<Word> at(FileSyntax file, int offset) {
        return allIn(file).stream()
                .filter(word -> Ranges.touches(word.position, offset))
                .findFirst();
    }

    /** Those of a name, which may be qualified. */
    static List<Position> segments(Position name) {
        return SEGMENT.matcher(name.text())
                .results()
                .map(found -> name.source().at(name.offset() + found.start(), found.end() - found.start()))
                .toList();
    }

    private static void add(KindSyntax kind, List<Word> words) {
        add(kind.name(), Role.KIND, words);
        if (Category.named(kind.base().text()).isEmpty()) {
            add(kind.base(), Role.KIND, words);
        }
        kind.carrier().ifPresent(carrier -> add(carrier, Role.KIND, words));
        for (KindSyntax.Entry entry : kind.facts()) {
            add(entry.name(), Role.FACT, words);
            entry.type().walk(type -> add(type, Role.TYPE, Role.TYPE, words));
            entry.preset().ifPresent(preset -> addValue(preset, words));
        }
        kind.constraints().forEach(constraint -> addValue(constraint, words));
    }

    private static void add(BlockSyntax block, List<Word> words) {
        if (block.category() != Category.ACTUATION) {
            add(block.name(), block.category() == Category.SETTING ? Role.PARAMETER : Role.BLOCK, words);
        }
        block.kind().ifPresent(kind -> add(kind, Role.KIND, words));
        for (Name target : block.targets()) {
            boolean isKind =
                    block.category() == Category.MODEL && !target.text().contains(".");
            add(target, isKind ? Role.KIND : Role.BLOCK, words);
        }
        for (CarrySyntax carry : block.carries()) {
            add(carry.client(), Role.BLOCK, words);
            carry.legs().stream()
                    .flatMap(leg -> Stream.of(leg.carrier(), leg.from(), leg.to()))
                    .forEach(name -> add(name, Role.BLOCK, words));
        }
        for (FactSyntax fact : block.facts()) {
            Role role = fact.role().isRange() ? Role.PARAMETER : Role.FACT;
            add(fact.name(), fact.requirement().isPresent() ? Role.REQUIREMENT : role, words);
            addValue(fact, words);
        }
    }

    private static void addValue(FactSyntax fact, List<Word> words) {
        fact.walk(expr -> add(expr, Role.REFERENCE, Role.FUNCTION, words));
    }

    private static void add(Expr expr, Role named, Role called, List<Word> words) {
        if (expr instanceof Expr.Reference reference) {
            add(reference.name(), named, words);
        } else if (expr instanceof Expr.Call call) {
            add(call.function(), called, words);
        } else if (expr instanceof Expr.Literal literal && !literal.unit().isEmpty()) {
            Position whole = literal.position();
            int length = literal.unit().length();
            words.add(new Word(whole.source().at(whole.end() - length, length), Role.UNIT));
        }
    }

    private static void add(Name name, Role role, List<Word> words) {
        List<Position> segments = name.text().isEmpty() ? List.of() : segments(name.position());
        for (int i = 0; i < segments.size(); i++) {
            words.add(new Word(segments.get(i), i == segments.size() - 1 ? role : Role.QUALIFIER));
        }
    }
}
