package org.detsyn.card.dsl.ide.internal.completion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.ide.internal.workspace.Expected;
import org.detsyn.card.dsl.internal.eval.Builtin;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Units;
import org.eclipse.lsp4j.CompletionItemKind;

/** Completes the value of a fact, and what may follow it. */
final class Values {
    private static final Map<String, String> TAG_DOCS = Map.of(
            "standard", "A published standard fixes this value.",
            "vendor", "The maker or the operator of the equipment states it.",
            "measured", "It was measured.",
            "assumed", "Nobody has confirmed it.",
            "client", "The client declares it.",
            "request", "It was chosen for this request.");

    private final Caret caret;
    private final Visible visible;
    private final Type wanted;
    /** What is typed of the value. */
    private final List<Token> value;

    Values(Caret caret) {
        this.caret = caret;
        visible = new Visible(caret);
        wanted = caret.isInKind()
                ? typeInKind()
                : caret.statement()
                        .stated()
                        .map(fact -> Expected.typeOf(fact, caret.analysis(), caret.blocks()))
                        .orElse(Type.UNKNOWN);
        boolean constraint = caret.isInKind() && caret.statement().word(0).equals("require");
        value = caret.before().stream()
                .dropWhile(token -> !constraint && !token.is("=", "in", "<=", ">="))
                .skip(1)
                .toList();
    }

    /** @param mark the {@code @}, unless it is typed already */
    static Stream<Proposal> tags(Caret caret, String mark) {
        return Provenance.TAGS.stream()
                .filter(tag -> Category.named(tag).map(caret::isWithin).orElse(true))
                .map(tag -> Proposal.word(
                        mark + tag, CompletionItemKind.EnumMember, "provenance", TAG_DOCS.getOrDefault(tag, "")));
    }

    Stream<Proposal> all() {
        if (value.isEmpty()) {
            return caret.back(2).equals("require") ? operator() : operands();
        }
        Token last = value.get(value.size() - 1);
        boolean inBrackets = value.stream().mapToInt(Token::nesting).sum() > 0;
        if (value.stream().anyMatch(token -> token.is("@"))) {
            return inBrackets ? Stream.empty() : new Members(caret).all();
        } else if (last.sort() == Token.Sort.NUMBER) {
            List<String> units = units();
            return units.isEmpty() && !inBrackets
                    ? afterValue()
                    : units.stream()
                            .map(unit -> Proposal.word(
                                    unit,
                                    CompletionItemKind.Unit,
                                    Units.find(unit).orElseThrow().dimension().name(),
                                    ""));
        } else if (last.endsValue()) {
            return inBrackets ? Stream.empty() : afterValue();
        }
        return operands();
    }

    private Stream<Proposal> operator() {
        return Requirement.Attribute.named(caret.back(1)).stream()
                .map(attribute -> Proposal.keyword(attribute.operator()));
    }

    /** For the default in {@code name : type = }, where the type is a single name. */
    private Type typeInKind() {
        List<String> words = caret.before().stream().map(Token::text).toList();
        int colon = words.indexOf(":");
        return words.indexOf("=") == colon + 2
                ? Type.NAMED.getOrDefault(words.get(colon + 1), Type.UNKNOWN)
                : Type.UNKNOWN;
    }

    private List<String> units() {
        if (wanted.whole() && value.size() == 1) {
            return List.of();
        }
        return new Dimensions(visible)
                .ofLastNumber(value, Optional.ofNullable(wanted.dimension()))
                .map(dimension ->
                        dimension.equals(Dimension.NONE) && (wanted.whole() || !dimension.equals(wanted.dimension()))
                                ? List.<String>of()
                                : Units.of(dimension))
                .orElseGet(Expected::everydayUnits);
    }

    private Stream<Proposal> afterValue() {
        Stream<Proposal> tags = caret.isWithin(Category.MODEL) ? Stream.empty() : tags(caret, "@");
        return Stream.concat(tags, new Members(caret).all());
    }

    private Stream<Proposal> operands() {
        Type choice = caret.back(1).matches("[=!]=") ? visible.typeOf(caret.back(2)) : wanted;
        Stream<Proposal> choices =
                choice.choices().stream().map(name -> Proposal.word(name, CompletionItemKind.EnumMember, "choice", ""));
        Stream<Proposal> functions = Builtin.functions().stream()
                .map(function -> new Proposal(
                        function.label(),
                        CompletionItemKind.Function,
                        function.signature(),
                        function.doc(),
                        function.label() + "($1)"));
        Stream<Proposal> external = caret.back(1).equals("=") && caret.isWithin(Category.CARRIER)
                ? Stream.of(Proposal.word(
                        "external",
                        CompletionItemKind.Keyword,
                        "",
                        "Not supplied. Synthesis names it if it is needed."))
                : Stream.empty();
        return Stream.of(choices, visible.proposals(wanted), functions, external)
                .flatMap(Function.identity());
    }
}
