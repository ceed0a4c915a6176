package org.detsyn.card.dsl.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.card.Block;
import org.detsyn.card.dsl.card.CardFile;
import org.detsyn.card.dsl.card.Carry;
import org.detsyn.card.dsl.card.Constraint;
import org.detsyn.card.dsl.card.Fact;
import org.detsyn.card.dsl.card.FactDeclaration;
import org.detsyn.card.dsl.card.Kind;
import org.detsyn.card.dsl.card.Member;
import org.detsyn.card.dsl.card.Requirement;
import org.detsyn.card.dsl.internal.plain.Fact.Role;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Requirement.Attribute;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CarrySyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/** Turns the EMF model of a file, whole or half typed, into its syntax tree. */
final class Lowering {
    private final Source source;
    private final Nodes nodes;
    private final List<Diagnostic> problems = new ArrayList<>();
    private final ExpressionLowering expressions;

    Lowering(Source source) {
        this.source = source;
        this.nodes = new Nodes(source);
        this.expressions = new ExpressionLowering(nodes, problems);
    }

    FileSyntax file(IParseResult tree) {
        Optional<Diagnostic> syntaxError = SyntaxErrors.first(tree, source);
        if (!(tree.getRootASTElement() instanceof CardFile file)) {
            return new FileSyntax(source, List.of(), List.of(), List.of(), syntaxError, List.of());
        }
        return new FileSyntax(
                source,
                file.getImports().stream()
                        .flatMap(line -> nodes.names(line, "path").stream())
                        .toList(),
                file.getKinds().stream().map(this::kind).toList(),
                file.getBlocks().stream().map(this::block).toList(),
                syntaxError,
                List.copyOf(problems));
    }

    Optional<FactSyntax> loneFact(IParseResult tree, Reporter reporter) {
        Optional<Diagnostic> syntaxError = SyntaxErrors.first(tree, source);
        if (syntaxError.isPresent() || !(tree.getRootASTElement() instanceof Fact fact)) {
            syntaxError.ifPresent(reporter::report);
            return Optional.empty();
        }
        FactSyntax lowered = fact(fact);
        problems.forEach(reporter::report);
        return problems.isEmpty() ? Optional.of(lowered) : Optional.empty();
    }

    private BlockSyntax block(Block block) {
        List<FactSyntax> facts = new ArrayList<>();
        List<BlockSyntax> parts = new ArrayList<>();
        List<CarrySyntax> carries = new ArrayList<>();
        for (Member member : block.getMembers()) {
            if (member instanceof Fact fact) {
                facts.add(fact(fact));
            } else if (member instanceof Requirement requirement) {
                requirement(requirement).ifPresent(facts::add);
            } else if (member instanceof Carry carry) {
                carries.add(carry(carry));
            } else if (member instanceof Block part) {
                parts.add(block(part));
            }
        }
        return new BlockSyntax(
                Category.valueOf(block.eClass().getName().toUpperCase(Locale.ROOT)),
                nodes.name(block, "name"),
                nodes.doc(block),
                nodes.names(block, "kind").stream().findFirst(),
                Stream.of("at", "regime", "target")
                        .flatMap(feature -> nodes.names(block, feature).stream())
                        .toList(),
                List.copyOf(facts),
                List.copyOf(parts),
                List.copyOf(carries),
                nodes.position(block));
    }

    private FactSyntax fact(Fact fact) {
        Role role = role(fact);
        List<Expr> operands = role == Role.EXTERNAL
                ? List.of()
                : role == Role.VALUE
                        ? List.of(expressions.lower(fact.getValue(), fact))
                        : List.of(expressions.lower(fact.getLow(), fact), expressions.lower(fact.getHigh(), fact));
        return new FactSyntax(
                nodes.name(fact, "name"),
                nodes.doc(fact),
                role,
                operands,
                provenance(fact.getProvenance()),
                nodes.position(fact));
    }

    private static Role role(Fact fact) {
        if (fact.isExternal()) {
            return Role.EXTERNAL;
        } else if (fact.isRegistration()) {
            return Role.REGISTRATION;
        } else if (fact.isControl()) {
            return Role.CONTROL;
        }
        return fact.getLow() == null ? Role.VALUE : Role.RANGE;
    }

    private Optional<FactSyntax> requirement(Requirement requirement) {
        Name label = nodes.name(requirement, "attribute");
        Name operator = nodes.name(requirement, "operator");
        Optional<Attribute> attribute = Attribute.named(label.text());
        if (attribute.isEmpty()) {
            List<String> labels =
                    Arrays.stream(Attribute.values()).map(Attribute::label).toList();
            problems.add(Code.BAD_REQUIREMENT.unknown(
                    label.position(),
                    label.text(),
                    labels,
                    "'" + label + "' cannot be required",
                    "the attributes are " + Spelling.list(labels)));
        } else if (!attribute.get().operator().equals(operator.text())) {
            String wanted = attribute.get().operator();
            problems.add(Code.BAD_REQUIREMENT.at(
                    operator.position(),
                    label + " cannot be required with '" + operator + "'; write '" + wanted + "'",
                    List.of(wanted)));
        }
        return attribute.map(known -> valued(
                new Name(known.factName(), label.position()),
                requirement,
                expressions.lower(requirement.getLimit(), requirement),
                provenance(requirement.getProvenance())));
    }

    private FactSyntax valued(Name name, EObject whole, Expr value, Optional<Provenance> provenance) {
        return new FactSyntax(name, nodes.doc(whole), Role.VALUE, List.of(value), provenance, nodes.position(whole));
    }

    private Optional<Provenance> provenance(org.detsyn.card.dsl.card.@Nullable Provenance written) {
        if (written == null) {
            return Optional.empty();
        }
        Name tag = nodes.name(written, "tag");
        if (!Provenance.TAGS.contains(tag.text())) {
            problems.add(Code.UNKNOWN_PROVENANCE.unknown(
                    tag.position(),
                    tag.text(),
                    Provenance.TAGS,
                    "'@" + tag + "' is not a provenance",
                    "use one of " + Spelling.list(Provenance.TAGS)));
        }
        return Optional.of(new Provenance(tag.text(), Objects.requireNonNullElse(written.getSource(), "")));
    }

    private CarrySyntax carry(Carry carry) {
        return new CarrySyntax(
                nodes.name(carry, "client"),
                carry.getLegs().stream()
                        .map(leg -> new CarrySyntax.Stretch(
                                nodes.name(leg, "carrier"), nodes.name(leg, "from"), nodes.name(leg, "to")))
                        .toList(),
                nodes.position(carry));
    }

    private KindSyntax kind(Kind kind) {
        return new KindSyntax(
                nodes.name(kind, "name"),
                nodes.doc(kind),
                nodes.name(kind, "base"),
                nodes.names(kind, "carrier").stream().findFirst(),
                kind.getFacts().stream().map(this::entry).toList(),
                kind.getConstraints().stream().map(this::constraint).toList());
    }

    private KindSyntax.Entry entry(FactDeclaration fact) {
        Name name = nodes.name(fact, "name");
        Optional<FactSyntax> preset = Optional.ofNullable(fact.getValue())
                .map(value -> valued(name, fact, expressions.lower(value, fact), provenance(fact.getProvenance())));
        return new KindSyntax.Entry(
                name, nodes.doc(fact), fact.isOptional(), expressions.lower(fact.getType(), fact), preset);
    }

    private FactSyntax constraint(Constraint constraint) {
        Name name = new Name("require", nodes.position(constraint));
        return valued(name, constraint, expressions.lower(constraint.getCondition(), constraint), Optional.empty());
    }
}
