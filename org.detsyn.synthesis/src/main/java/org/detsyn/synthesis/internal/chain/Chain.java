package org.detsyn.synthesis.internal.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.detsyn.card.dsl.internal.plain.ClientChanges;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Requirement.Attribute;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.workflow.FoldDeclaration;
import org.detsyn.synthesis.internal.workflow.Problem;
import org.detsyn.synthesis.internal.workflow.Segment;
import org.detsyn.synthesis.internal.workflow.Tools;
import org.detsyn.synthesis.internal.workflow.Verdicts;

/** Synthesizes the carriers of a chain in turn. What departs from each is declared to the next. */
public final class Chain {
    private final Request request;
    private final List<Segment> segments;
    private final Tools tools;
    private final List<Flow> flows;
    private final boolean dynamic;
    private final Time relayDelay;
    private final List<Verdicts> legs = new ArrayList<>();
    private final List<Boundary> boundaries = new ArrayList<>();
    /** By regime, what the carriers still to come may take together. */
    private final Map<String, Time> remaining = new HashMap<>();

    public Chain(Request request, List<Segment> segments, Tools tools) {
        this.request = request;
        this.segments = segments;
        this.tools = tools;
        flows = segments.get(0).problem().flows();
        dynamic = segments.get(0).problem().isDynamic();
        relayDelay = request.scope().time("relayDelay");
    }

    public Outcome synthesize() {
        tools.progress().accept("splitting the deadline");
        flows.forEach(flow -> new DeadlineSplit(segments, flow)
                .deadline()
                .ifPresent(deadline -> remaining.put(flow.name(), deadline)));
        Optional<String> hopeless = cutPackets().or(this::hopeless);
        if (hopeless.isPresent()) {
            return refused(hopeless.get());
        }
        for (Segment segment : segments) {
            Optional<String> refusal = settle(segment);
            if (refusal.isPresent()) {
                return refused(refusal.get());
            }
        }
        tools.progress().accept("verifying the whole chain");
        var whole =
                new EndToEnd(boundaries, legs.stream().map(Verdicts::problem).toList(), tools.oracle());
        List<Contract.EndToEnd> regimes = flows.stream()
                .flatMap(flow -> whole.of(flow.declared()).stream())
                .toList();
        if (regimes.isEmpty()) {
            return refused("no regime is admitted by every carrier in all its variants.");
        }
        return whole.breach()
                .map(this::refused)
                .orElseGet(() -> new Outcome(
                        request.name(),
                        dynamic,
                        legs,
                        Optional.of(new Contract(
                                request.name(), boundaries, regimes, FoldDeclaration.states(request.client()))),
                        Optional.empty()));
    }

    /** The next carrier is sized for the client's packets, and would pay more headers on pieces of them. */
    private Optional<String> cutPackets() {
        for (Segment segment : segments.subList(0, segments.size() - 1)) {
            var carrier = segment.problem().carrier();
            Optional<Size> most = carrier.variants().stream()
                    .flatMap(variant -> variant.scope().optional("maxPayload").stream())
                    .map(Quantity::asSize)
                    .reduce(Size::min);
            for (Flow flow : flows) {
                if (most.filter(flow.declared().packet().min(flow.largest())::exceeds)
                        .isPresent()) {
                    return Optional.of(flow.name() + ": " + carrier.name()
                            + " would cut its packets, and the next carrier must get them whole. What would do: packet = "
                            + Words.down(most.get()) + ".");
                }
            }
        }
        return Optional.empty();
    }

    private String leadLost(Problem leg) {
        Function<Problem, Time> lead = problem -> problem.declaration()
                .commitments()
                .map(Declaration.Commitments::lead)
                .orElse(Time.ZERO);
        Time lost = lead.apply(segments.get(0).problem()).minus(lead.apply(leg));
        return lost.signum() <= 0
                ? ""
                : ": the client's lead must be " + Words.up(lost) + " more than the lead that it needs";
    }

    private Optional<String> hopeless() {
        List<String> reasons = flows.stream()
                .flatMap(flow -> {
                    var split = new DeadlineSplit(segments, flow);
                    return left(flow).filter(split::isHopeless).map(split::explain).stream();
                })
                .toList();
        return reasons.size() == flows.size() || (dynamic && !reasons.isEmpty())
                ? Optional.of(String.join(" ", reasons))
                : Optional.empty();
    }

    private Optional<String> settle(Segment segment) {
        Optional<Passage> before = boundaries.isEmpty()
                ? Optional.empty()
                : Optional.of(new Passage(boundaries.get(boundaries.size() - 1)));
        String carrier = segment.problem().carrier().name();
        if (before.flatMap(passage -> passage.lead(relayDelay))
                .filter(lead -> lead.signum() <= 0)
                .isPresent()) {
            return Optional.of("no lead is left for " + carrier + " after the relayDelay of " + Words.up(relayDelay)
                    + ". Lengthen the lead, or shorten relayDelay.");
        }
        Map<String, Map<Attribute, Quantity>> requirements = new TreeMap<>();
        for (int index = 0; index < flows.size(); index++) {
            Flow flow = flows.get(index);
            int regime = index;
            Time jitter = before.map(passage -> passage.jitter(
                            passage.boundary().declaration().regimes().get(regime)))
                    .orElse(flow.jitter());
            requirements.put(flow.name(), requirements(flow.withJitter(jitter)));
        }
        var changes = new ClientChanges(
                before.map(passage -> passage.departing(relayDelay)).orElse(Map.of()),
                requirements,
                "its part in the chain " + request.name());
        Verdicts verdicts = segment.seenWith(changes).decide(tools);
        legs.add(verdicts);
        Optional<Passage> passage = verdicts.boundary(Optional.empty()).map(Passage::new);
        if (passage.isEmpty()) {
            return Optional.of(
                    carrier + " cannot keep its share of the requirements. What is said of it below is about that share"
                            + leadLost(verdicts.problem()) + ".");
        }
        boolean last = legs.size() == segments.size();
        boundaries.add(verdicts.boundary(
                        last
                                ? Optional.empty()
                                : Optional.of(new Boundary.Relay(passage.get().shift(), relayDelay)))
                .orElseThrow());
        remaining.replaceAll(
                (regime, time) -> time.minus(passage.get().latency(regime).orElse(Time.ZERO)));
        return Optional.empty();
    }

    /** Each carrier owes the whole throughput and no loss, and a share of the time. */
    private Map<Attribute, Quantity> requirements(Flow arriving) {
        Map<Attribute, Quantity> requirements = new TreeMap<>();
        List<Segment> ahead = segments.subList(legs.size(), segments.size());
        var split = new DeadlineSplit(ahead, arriving);
        Optional<Time> left = left(arriving);
        // Even a regime without a deadline needs a budget here, since the next carrier must know how late it can be.
        Optional<Time> budget = ahead.size() == 1
                ? left
                : left.map(split::budgets)
                        .orElseGet(split::unhurried)
                        .map(budgets -> budgets.get(0))
                        .or(() -> left);
        budget.ifPresent(time ->
                requirements.put(Attribute.LATENCY, time.max(Time.ofNanos(1)).quantity()));
        arriving.requirements().throughput().ifPresent(rate -> requirements.put(Attribute.THROUGHPUT, rate.quantity()));
        if (arriving.requirements().lossless()) {
            requirements.put(Attribute.LOSS, Quantity.of(0));
        }
        return requirements;
    }

    private Optional<Time> left(Flow flow) {
        return Optional.ofNullable(remaining.get(flow.name()));
    }

    private Outcome refused(String reason) {
        return new Outcome(request.name(), dynamic, legs, Optional.empty(), Optional.of(reason));
    }
}
