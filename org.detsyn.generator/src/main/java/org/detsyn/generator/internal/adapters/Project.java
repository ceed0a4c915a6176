package org.detsyn.generator.internal.adapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.ClientState;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Fact;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Variant;

/**
 * One boundary's adapters, and what their parts are called in Java. This and the other types that the templates use are
 * classes, because Xtend cannot read a record from its own module's sources.
 */
public final class Project {
    final Contract contract;
    /** The boundary's place in the contract. */
    final int index;
    /** Holds the files that depend on the contract. */
    final String packageName;
    /** Holds those that do not. */
    final String runtimePackage;

    Project(Contract contract, int index, String packageName, String runtimePackage) {
        this.contract = contract;
        this.index = index;
        this.packageName = packageName;
        this.runtimePackage = runtimePackage;
    }

    public Boundary boundary() {
        return contract.boundaries().get(index);
    }

    public boolean dynamic() {
        return boundary().dynamic();
    }

    public List<Regime> regimes() {
        return boundary().declaration().regimes();
    }

    /** Only the first boundary's client has any. */
    public List<ClientState> states() {
        return index == 0 ? contract.states() : List.of();
    }

    /** Whether its client is the previous carrier, which passes announcements on. */
    public boolean relayed() {
        return index > 0 && dynamic();
    }

    /** The project's folder, with a final slash; empty unless it is one of a chain. */
    String folder() {
        return contract.boundaries().size() == 1
                ? ""
                : (index + 1) + "-" + Names.packagePart(boundary().carrier().name()) + "/";
    }

    /** What the names of its Maven artifacts start with. */
    String artifact() {
        return Names.packagePart(contract.request()) + (folder().isEmpty() ? "" : "-" + folder().replace("/", ""));
    }

    /** For comments: "Ran over AccessPon". */
    String parties() {
        return Literals.text(boundary().declaration().client() + " over "
                + boundary().carrier().name());
    }

    /** The qualified names of the types that a module's code may use. */
    List<String> typesSeenBy(Part module) {
        List<String> types = new ArrayList<>();
        for (Part seen :
                Stream.concat(Stream.of(module), module.dependencies().stream()).toList()) {
            seen.copied().forEach(type -> types.add(runtimePackage + "." + seen.folder() + "." + type));
            seen.generated().forEach(type -> types.add(packageName + "." + seen.folder() + "." + type));
        }
        return types;
    }

    String regimeConstant(String regime) {
        return named(Names.constants(regimes().stream().map(Regime::name).toList()), regime);
    }

    String variantConstant(Variant variant) {
        return named(Names.constants(variantNames()), variant.name());
    }

    String offerType(Variant variant) {
        return named(Names.types(variantNames(), "Guarantee"), variant.name());
    }

    public String stateType(ClientState state) {
        return named(Names.types(states().stream().map(ClientState::name).toList(), "State"), state.name());
    }

    static String inputMember(ClientState state, String input) {
        return named(
                Names.members(
                        state.inputs().stream().map(ClientState.Input::name).toList()),
                input);
    }

    /** The registration parameters of all variants. */
    List<Member> parameters() {
        return members(variant -> {
            Map<String, Quantity> requested = new LinkedHashMap<>();
            variant.guarantee().envelope().forEach(limit -> requested.put(limit.parameter(), limit.requested()));
            return requested;
        });
    }

    /** The controls of all variants, which may have selected different mechanisms. */
    public List<Member> controls() {
        return members(Project::controlsOf);
    }

    /** A variant's controls in the order of their names, at its first step. */
    static SortedMap<String, Quantity> controlsOf(Variant variant) {
        return variant.guarantee().services().stream()
                .flatMap(service -> service.steps().stream())
                .findFirst()
                .map(step -> new TreeMap<>(step.controls()))
                .orElseGet(TreeMap::new);
    }

    /** How a variant serves each regime, in the declaration's order. */
    List<Service> services(Variant variant) {
        return regimes().stream()
                .map(regime -> variant.guarantee().service(regime.name()))
                .toList();
    }

    /** The client's facts with this name, or under it. */
    List<Fact> clientFacts(String name) {
        return boundary().declaration().facts().stream()
                .filter(fact -> (fact.name() + ".").startsWith(name + "."))
                .toList();
    }

    /** Each relay before this boundary rounds its shift down, which brings an onset forward by under a nanosecond. */
    Time lighterOffset(Offsets offsets) {
        long roundings = contract.boundaries().subList(0, index).stream()
                .flatMap(earlier -> earlier.relay().stream())
                .filter(relay -> !relay.onsetShift().nanos().isInteger())
                .count();
        return offsets.lighter().value().plus(Time.ofNanos(roundings));
    }

    private List<String> variantNames() {
        return boundary().variants().stream().map(Variant::name).toList();
    }

    private List<Member> members(Function<Variant, Map<String, Quantity>> valuesOf) {
        List<Map<String, Quantity>> variants =
                boundary().variants().stream().map(valuesOf).toList();
        Map<String, Quantity> all = new LinkedHashMap<>();
        variants.forEach(values -> values.forEach(all::putIfAbsent));
        Map<String, String> identifiers = Names.members(all.keySet());
        return all.entrySet().stream()
                .map(value -> new Member(
                        value.getKey(),
                        named(identifiers, value.getKey()),
                        value.getValue(),
                        variants.stream().allMatch(values -> values.containsKey(value.getKey()))))
                .toList();
    }

    private static String named(Map<String, String> identifiers, String name) {
        return Objects.requireNonNull(identifiers.get(name), name);
    }

    /** A component of a generated record. */
    public static final class Member {
        /** As on the Card. */
        public final String name;

        public final String identifier;
        /** Its value in the first variant that has it. */
        public final Quantity example;
        /** Whether every variant has it. */
        final boolean universal;

        Member(String name, String identifier, Quantity example, boolean universal) {
            this.name = name;
            this.identifier = identifier;
            this.example = example;
            this.universal = universal;
        }
    }
}
