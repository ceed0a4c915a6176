package org.detsyn.synthesis.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.AppliedModel;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.kernel.internal.path.DelayRange;
import org.detsyn.kernel.internal.path.Hop;
import org.detsyn.kernel.internal.path.Path;
import org.detsyn.kernel.internal.path.PathBound;
import org.detsyn.kernel.internal.path.Transient;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Server;
import org.detsyn.kernel.internal.queue.Shared;
import org.detsyn.kernel.internal.queue.Slotted;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Point;

/** A model applied to one site and one regime: it turns a size and a configuration into the kernel's path. */
public final class Network {
    private final Site site;
    private final Flow flow;
    private final AppliedModel undeployed;
    private final AppliedModel model;
    private final Span span;
    private final Rational tenants;
    private final List<String> elements;
    private final List<Time> constantsAfter = new ArrayList<>();

    public Network(Site site, Flow flow, Model model) {
        this(site, flow, model.apply(site.mechanism(), flow.source()));
    }

    private Network(Site site, Flow flow, AppliedModel undeployed) {
        this.site = site;
        this.flow = flow;
        this.undeployed = undeployed;
        model = undeployed.with(site.scope());
        span = Span.of(site);
        tenants = site.tenants();
        elements = model.queues().stream().map(AppliedModel.Queue::element).toList();
        if (elements.isEmpty()) {
            throw new ModelException("the model has no queue");
        }
        // A constant changes no bound by where it stands, so the last hop takes those before the first queue too.
        Time left = span.total();
        for (int index = 0; index + 1 < elements.size(); index++) {
            Time between = span.after(elements.get(index)).minus(span.after(elements.get(index + 1)));
            constantsAfter.add(between);
            left = left.minus(between);
        }
        constantsAfter.add(left);
    }

    public Site site() {
        return site;
    }

    public Flow flow() {
        return flow;
    }

    public Rational tenants() {
        return tenants;
    }

    public Network deployedWith(Map<String, Quantity> parameters) {
        return new Network(site.deployedWith(parameters), flow, undeployed);
    }

    public Network carrying(Flow other) {
        return new Network(site, other, undeployed);
    }

    /** The element at which each hop queues. */
    public List<String> elements() {
        return elements;
    }

    public Optional<Size> buffer(int hop) {
        return Optional.ofNullable(span.buffers().get(elements.get(hop)));
    }

    /** The constant time from the last queue to the egress. */
    public Time tail() {
        return span.after(elements.get(elements.size() - 1));
    }

    public OperatingPoint at(Size size, Map<String, Quantity> controls) {
        AppliedModel bound = bind(size, controls);
        List<Hop> hops = new ArrayList<>();
        for (int index = 0; index < elements.size(); index++) {
            var constant = new DelayRange(constantsAfter.get(index), constantsAfter.get(index));
            // A model's own delays come after its first queue, where their variation costs the later ones most.
            DelayRange after = index > 0
                    ? constant
                    : bound.delays().stream().map(Network::delay).reduce(constant, DelayRange::plus);
            hops.add(Queues.hop(bound.queues().get(index), after));
        }
        Rational occupancy =
                bound.scope().optional("occupancy").map(Quantity::asNumber).orElse(Rational.ONE);
        if (occupancy.signum() < 0) {
            throw new ModelException("the occupancy must not be negative");
        }
        return new OperatingPoint(size, controls, hops, occupancy);
    }

    public PathBound steady(OperatingPoint point) {
        return Path.bound(flow.gaps(), flow.jitter(), point.hops());
    }

    /** The steady latency alone, which costs much less than all of {@link #steady}. */
    public Bound<Time> latency(OperatingPoint point) {
        return Path.queueing(flow.gaps(), flow.jitter(), point.hops())
                .plus(point.fixed().most());
    }

    /** The bound while the size moves among these points, each arrival meeting at least its own grant. */
    public PathBound changing(List<OperatingPoint> points) {
        return Transient.bound(
                flow.gaps(),
                flow.jitter(),
                points.stream().map(OperatingPoint::hops).toList());
    }

    /** The addends of a latency bound. */
    public List<Point.Term> terms(OperatingPoint point, Time queueing) {
        AppliedModel bound = bind(point.size(), point.controls());
        Stream<String> behindQueues = bound.queues().stream().flatMap(Network::factsBehind);
        Stream<String> behindTraffic = Facts.statedBehind(flow.source().scope(), List.of("gaps", "jitter")).stream();
        List<Point.Term> terms = new ArrayList<>();
        terms.add(new Point.Term(
                "queueing at " + String.join(", ", new LinkedHashSet<>(elements)),
                queueing,
                Stream.concat(behindTraffic, behindQueues).distinct().toList()));
        bound.delays()
                .forEach(part -> terms.add(new Point.Term(
                        part.name(), delay(part).most(), Facts.statedBehind(part.scope(), List.of("most")))));
        terms.addAll(span.delays().values());
        return terms;
    }

    public List<String> factsBehindSlottedQueues(OperatingPoint point) {
        return bind(point.size(), point.controls()).queues().stream()
                .filter(Queues::isSlotted)
                .flatMap(Network::factsBehind)
                .toList();
    }

    public List<Guarantee.Port> ports(OperatingPoint point) {
        return IntStream.range(0, elements.size())
                .mapToObj(index ->
                        port(elements.get(index), point.hops().get(index).server()))
                .toList();
    }

    /** From the apply instant until the new grants are in force. */
    public DelayRange actuation(OperatingPoint point) {
        Scope facts = bind(point.size(), point.controls())
                .actuation()
                .orElseThrow(() -> new ModelException(
                        "the grant must change with the size, so the model needs an actuation block"))
                .scope();
        return range("actuation", facts.time("earliest"), facts.time("latest"));
    }

    /** The model's {@code setting} of a control. */
    Optional<Scope> setting(String control, Map<String, Quantity> chosen) {
        return bind(flow.largest(), chosen).settings().stream()
                .filter(part -> part.name().equals(control))
                .map(AppliedModel.Part::scope)
                .findFirst();
    }

    private AppliedModel bind(Size size, Map<String, Quantity> controls) {
        Scope inputs = model.inputs();
        for (var control : controls.entrySet()) {
            inputs = inputs.bind(control.getKey(), control.getValue());
        }
        return model.with(inputs.bind("size", size.quantity()));
    }

    private static Stream<String> factsBehind(AppliedModel.Queue queue) {
        return Facts.statedBehind(
                queue.scope(),
                queue.scope().facts().stream().map(fact -> fact.name()).toList())
                .stream();
    }

    private static DelayRange delay(AppliedModel.Part part) {
        return range(
                "delay " + part.name(),
                part.scope().optional("least").map(Quantity::asTime).orElse(Time.ZERO),
                part.scope().time("most"));
    }

    private static DelayRange range(String what, Time least, Time most) {
        if (least.signum() < 0 || least.exceeds(most)) {
            throw new ModelException(what + " runs from " + Words.down(least) + " to " + Words.down(most)
                    + ", but must not be negative or fall");
        }
        return new DelayRange(least, most);
    }

    private static Guarantee.Port port(String element, Server server) {
        if (server instanceof Slotted slotted) {
            return new Guarantee.Port(
                    element,
                    Optional.of(OperatingPoint.meanPeriod(slotted)),
                    Optional.of(slotted.lineRate()).filter(rate -> rate.signum() > 0));
        }
        return new Guarantee.Port(element, Optional.empty(), Optional.of(((Shared) server).lineRate()));
    }
}
