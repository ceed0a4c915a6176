package org.detsyn.card.dsl.ide.internal.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.workspace.Parameters;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;

/** Snippets for whole blocks, made from the kinds. Each checks as it is inserted, with a carrier's values external. */
final class Templates {
    private static final String REGIME = """
            regime ${11:Traffic} {
              size = ${12:1500 B}
              gaps = [${13:1 ms}]
              require latency <= ${14:1 ms}
            }""";
    private static final int FIRST_FREE_STOP = 20;

    private final Caret caret;
    private final Kinds kinds;
    private int stops = FIRST_FREE_STOP;

    Templates(Caret caret) {
        this.caret = caret;
        this.kinds = caret.analysis().kinds();
    }

    Stream<Proposal> topLevel() {
        Stream<Proposal> others = Stream.of(
                Proposal.snippet(
                        "client",
                        "The side that sends, for a static contract.",
                        block("client ${1:Sender}", List.of(REGIME))),
                Proposal.snippet(
                        "client with lead",
                        "A client that announces its changes, for a dynamic contract.",
                        block(
                                "client ${1:Sender}",
                                List.of(
                                        "lead = ${2:4 ms}",
                                        "spacing = ${3:1 ms}",
                                        "",
                                        REGIME.replace("= ${12:1500 B}", "in ${12:500 B .. 1500 B}")))),
                Proposal.snippet("request", "What to synthesize: a client over a carrier.", request()),
                Proposal.snippet("import", "Another Card, by its path from this one.", "import \"$1\""),
                Proposal.snippet("model", "Maps a mechanism onto the kernel.", "model ${1:Name} for $2 {\n  $0\n}"),
                Proposal.snippet(
                        "kind", "Declares the facts of a sort of block.", "kind ${1:Name} : ${2:carrier} {\n  $0\n}"));
        return Stream.concat(kinds.namesOf(Category.CARRIER).stream().map(this::carrier), others);
    }

    /** The blocks that may stand in one. */
    Stream<Proposal> parts(BlockSyntax outer) {
        List<String> carrierKinds =
                caret.top().map(top -> kinds.of(top).names()).orElse(List.of());
        return outer.category().parts().stream()
                .flatMap(category -> Stream.concat(
                        category == Category.QUEUE ? Stream.empty() : Stream.of(part(category, "")),
                        Headings.kinds(category, caret.analysis(), carrierKinds).stream()
                                .map(kind -> part(category, kind))));
    }

    private Proposal part(Category category, String kindName) {
        Kind kind = kinds.find(kindName).orElse(kinds.implicit(category));
        String keyword = category.keyword();
        String typed = kindName.isEmpty() ? "" : " : " + kindName;
        String heading = switch (category) {
            case ACTUATION -> keyword;
            case MECHANISM -> keyword + " ${1:Name}" + typed + " at " + choice(caret.parts(Category.ELEMENT));
            case STATE -> keyword + " ${1:Name} produces " + choice(caret.parts(Category.REGIME));
            default -> keyword + " ${1:Name}" + typed;
        };
        List<String> facts = required(kind, category.owner() == Category.CARRIER ? "external" : "");
        String snippet = category == Category.REGIME && kindName.isEmpty()
                ? REGIME
                : block(heading, facts.isEmpty() ? List.of("$0") : facts);
        return Proposal.snippet(keyword + typed, kind.doc(), snippet);
    }

    /** With two elements, a link and the kind's first mechanism. */
    private Proposal carrier(String kindName) {
        Kind kind = kinds.find(kindName).orElseThrow();
        List<String> members = new ArrayList<>(required(kind, "external"));
        // An element kind that is declared beside the carrier's is what its standard models expect.
        Optional<String> element = kinds.namesOf(Category.ELEMENT).stream()
                .filter(name -> file(kinds.find(name).orElseThrow()).equals(file(kind)))
                .findFirst();
        members.addAll(List.of(
                "", member("element ${2:ingress}", element, ""), "link ${3:medium} {}", "element ${4:egress} {}", ""));
        members.add(member(
                "mechanism ${5:Service}",
                Headings.kinds(Category.MECHANISM, caret.analysis(), kind.names()).stream()
                        .findFirst(),
                " at ${2:ingress}"));
        return Proposal.snippet(
                "carrier : " + kindName, kind.doc(), block("carrier ${1:Network} : " + kindName, members));
    }

    private static String file(Kind kind) {
        return kind.lineage().get(0).name().position().file();
    }

    private String member(String start, Optional<String> kind, String end) {
        return block(
                start + kind.map(name -> " : " + name).orElse("") + end,
                kind.flatMap(kinds::find)
                        .map(found -> required(found, "external"))
                        .orElse(List.of()));
    }

    /** Over the whole of the first carrier that the file can see, with its parameters at their upper ends. */
    private String request() {
        List<BlockSyntax> carriers =
                caret.catalog().all(Category.CARRIER).stream().limit(1).toList();
        List<BlockSyntax> elements = carriers.stream()
                .flatMap(carrier -> carrier.parts(Category.ELEMENT).stream())
                .toList();
        List<String> members =
                new ArrayList<>(List.of("carry " + choice(caret.catalog().all(Category.CLIENT))
                        + " over " + first(carriers) + " from " + first(elements)
                        + " to " + first(elements.subList(Math.max(0, elements.size() - 1), elements.size()))));
        Parameters.of(caret.analysis(), carriers)
                .forEach(parameter -> members.add(
                        parameter.name() + " = " + stop(parameter.ends().get(1))));
        return block("request ${1:Contract}", members);
    }

    private List<String> required(Kind kind, String value) {
        return kind.facts().values().stream()
                .filter(Declared::isRequired)
                .map(fact -> fact.name() + " = " + stop(value))
                .toList();
    }

    private String first(List<BlockSyntax> blocks) {
        return stop(blocks.isEmpty() ? "" : blocks.get(0).name().text());
    }

    private String choice(List<BlockSyntax> blocks) {
        return blocks.size() < 2
                ? first(blocks)
                : blocks.stream()
                        .map(block -> block.name().text())
                        .collect(Collectors.joining(",", "${" + stops++ + "|", "|}"));
    }

    private String stop(String suggestion) {
        return "${" + stops++ + ":" + Proposal.literal(suggestion) + "}";
    }

    private static String block(String heading, List<String> members) {
        String body = String.join("\n", members).strip().replaceAll("(?m)^(?=.)", "  ");
        return heading + (body.isEmpty() ? " {}" : " {\n" + body + "\n}");
    }
}
