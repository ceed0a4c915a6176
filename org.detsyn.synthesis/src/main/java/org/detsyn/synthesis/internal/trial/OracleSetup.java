package org.detsyn.synthesis.internal.trial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Value.Items;
import org.detsyn.card.dsl.internal.plain.Value.Scalar;
import org.detsyn.card.dsl.internal.plain.Value.Text;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.Traffic;
import org.detsyn.oracle.Value;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.model.Site;

/** Sets the oracle up from the Card's own facts. No model is in reach here, so none can mislead it. */
public final class OracleSetup {
    /** Left out, these would read as no delay or no limit. */
    private static final Set<String> NEVER_OMITTED = Set.of("delay", "processing", "buffer");

    private final Scope mechanism;
    private final Deployment deployment;
    private final List<String> followingControls;

    public OracleSetup(Site site) {
        Scope deployed = site.scope();
        mechanism = site.mechanism().scope().with(deployed);
        Map<String, Value> facts = values(deployed);
        Map<String, Value> own = values(mechanism);
        facts.putAll(own);
        List<Deployment.Hop> span = site.variant().path().stream()
                .map(hop -> new Deployment.Hop(
                        hop.name(), role(site, hop), values(hop.scope().with(deployed))))
                .toList();
        deployment = new Deployment(
                site.carrier().name(),
                site.carrier().kinds(),
                site.name(),
                site.mechanism().kinds(),
                facts,
                span);
        followingControls =
                names(mechanism).filter(name -> !own.containsKey(name)).toList();
    }

    public Deployment deployment() {
        return deployment;
    }

    /** The controls, and the mechanism's facts that are computed from them. */
    public Map<String, BigFraction> controls(Map<String, Quantity> controls) {
        Scope bound = mechanism;
        for (var control : controls.entrySet()) {
            bound = bound.bind(control.getKey(), control.getValue());
        }
        Map<String, BigFraction> values = new TreeMap<>();
        for (String name : followingControls) {
            if (value(bound, name).orElse(null) instanceof Value.Scalar scalar) {
                values.put(name, scalar.value());
            }
        }
        return values;
    }

    public Scenario.Stage stage(Map<String, Quantity> initial, List<Scenario.Change> changes) {
        return new Scenario.Stage(deployment, controls(initial), changes);
    }

    public static Traffic traffic(Regime regime, Size size) {
        return new Traffic(
                size.bytes().longValueExact(),
                regime.packet().bytes().longValueExact(),
                regime.gaps().stream().map(Exact::fraction).toList(),
                Exact.fraction(regime.jitter()));
    }

    private static Deployment.Role role(Site site, Hop hop) {
        if (hop.isLink()) {
            return Deployment.Role.LINK;
        }
        return site.mechanism().at().contains(hop.name()) ? Deployment.Role.QUEUE : Deployment.Role.ELEMENT;
    }

    private static Stream<String> names(Scope scope) {
        return scope.facts().stream()
                .map(fact -> fact.name().substring(fact.name().lastIndexOf('.') + 1));
    }

    private static Map<String, Value> values(Scope scope) {
        Map<String, Value> values = new HashMap<>();
        names(scope).forEach(name -> value(scope, name).ifPresent(value -> values.put(name, value)));
        return values;
    }

    /** Empty for a fact that is external or awaits a control; the oracle names it if it needs it. */
    private static Optional<Value> value(Scope scope, String name) {
        try {
            var value = scope.value(name);
            if (value instanceof Scalar scalar) {
                Range range = scope.range(name);
                return Optional.of(
                        Value.within(fraction(scalar.quantity()), fraction(range.low()), fraction(range.high())));
            }
            if (value instanceof Items list) {
                return Optional.of(Value.of(
                        list.items().stream().map(OracleSetup::fraction).toList()));
            }
            return Optional.of(Value.of(value instanceof Text text ? text.text() : value.toString()));
        } catch (EvaluationException noValue) {
            if (NEVER_OMITTED.contains(name)) {
                throw noValue;
            }
            return Optional.empty();
        }
    }

    private static BigFraction fraction(Quantity value) {
        return Exact.fraction(value.magnitude());
    }
}
