package org.detsyn.card.dsl.ide.internal.completion;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.eclipse.lsp4j.CompletionItemKind;

/** Completes the heading of a block or a kind. */
record Headings(Caret caret) {

    static Stream<Proposal> types() {
        return Stream.concat(
                Type.NAMED.keySet().stream().map(type -> Proposal.word(type, CompletionItemKind.TypeParameter, "", "")),
                Stream.of(
                        Proposal.snippet("list", "A list of quantities.", "list(${1:time})"),
                        Proposal.snippet("choice", "One of some names.", "choice(${1:a}, ${2:b})")));
    }

    /** The kinds of a category; of mechanisms, only those that the carrier's kind allows. */
    static List<String> kinds(Category category, Analysis analysis, List<String> carrierKinds) {
        return analysis.kinds().namesOf(category).stream()
                .filter(name -> analysis.kinds()
                        .find(name)
                        .flatMap(Kind::carrier)
                        .map(Name::text)
                        .filter(needed -> !needed.equals("Carrier") && !carrierKinds.contains(needed))
                        .isEmpty())
                .toList();
    }

    Stream<Proposal> next() {
        String keyword = caret.statement().word(0);
        if (keyword.equals("kind")) {
            return base();
        }
        return Category.named(keyword).stream().flatMap(this::next);
    }

    private Stream<Proposal> next(Category category) {
        String previous = caret.back(1);
        if (caret.index() == 1) {
            return category == Category.SETTING ? controls() : Stream.empty();
        } else if (previous.equals(":")) {
            List<String> carrierKinds = caret.top()
                    .map(top -> caret.analysis().kinds().of(top).names())
                    .orElse(List.of());
            return kinds(category, caret.analysis(), carrierKinds).stream().map(this::kind);
        }
        return switch (category) {
            case MECHANISM -> previous.matches("at|,") ? elements() : keywordOnce("at");
            case STATE ->
                previous.equals("produces")
                        ? caret.parts(Category.REGIME).stream().map(Proposal::block)
                        : keywordOnce("produces");
            case MODEL -> previous.equals("for") ? modelled() : keywordOnce("for");
            default -> Stream.empty();
        };
    }

    private Stream<Proposal> base() {
        if (caret.back(1).equals(":")) {
            return Stream.concat(
                    Arrays.stream(Category.values())
                            .filter(category -> category != Category.VARIANT)
                            .map(category -> Proposal.keyword(category.keyword())),
                    Arrays.stream(Category.values()).flatMap(this::kindsOf));
        } else if (caret.back(1).equals("of")) {
            return kindsOf(Category.CARRIER);
        }
        return caret.back(1).equals("mechanism") ? keywordOnce("of") : Stream.empty();
    }

    private Stream<Proposal> keywordOnce(String keyword) {
        return caret.before().stream().anyMatch(token -> token.is(keyword))
                ? Stream.empty()
                : Stream.of(Proposal.keyword(keyword));
    }

    private Stream<Proposal> elements() {
        Set<String> listed = caret.before().stream()
                .map(Token::text)
                .dropWhile(word -> !word.equals("at"))
                .collect(Collectors.toSet());
        return caret.parts(Category.ELEMENT).stream()
                .filter(element -> !listed.contains(element.name().text()))
                .map(Proposal::block);
    }

    private Stream<Proposal> modelled() {
        Stream<Proposal> mechanisms = caret.catalog().all(Category.CARRIER).stream()
                .flatMap(carrier -> carrier.withDescendants()
                        .filter(block -> block.category() == Category.MECHANISM)
                        .map(block -> Proposal.word(
                                carrier.name() + "." + block.name(),
                                CompletionItemKind.Class,
                                "mechanism",
                                block.doc())));
        return Stream.concat(mechanisms, kindsOf(Category.MECHANISM));
    }

    private Stream<Proposal> controls() {
        return caret.top().stream()
                .flatMap(model -> Blocks.namespaces(caret.analysis(), model).stream())
                .flatMap(model -> model.visible().stream())
                .flatMap(block -> block.cells().stream())
                .filter(cell -> cell.is(Fact.Role.CONTROL))
                .map(cell -> Proposal.word(cell.key(), CompletionItemKind.Variable, "control", cell.doc()));
    }

    private Stream<Proposal> kindsOf(Category category) {
        return caret.analysis().kinds().namesOf(category).stream().map(this::kind);
    }

    private Proposal kind(String name) {
        Kind kind = caret.analysis().kinds().find(name).orElseThrow();
        return Proposal.word(
                name, CompletionItemKind.Interface, "kind of " + kind.category().keyword(), kind.doc());
    }
}
