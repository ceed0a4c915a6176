package org.detsyn.synthesis.internal.model;

import java.util.List;
import java.util.Map;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * One mechanism of one variant of a carrier, in one deployment.
 *
 * @param deployment the registration parameters that differ from the request's defaults
 */
public record Site(Carrier carrier, Variant variant, Mechanism mechanism, Map<String, Quantity> deployment) {
    private static final String TENANTS = "tenants";

    /** Each of the variant's mechanisms, as the request deploys it. */
    public static List<Site> all(Carrier carrier, Variant variant) {
        return variant.mechanisms().stream()
                .map(mechanism -> new Site(carrier, variant, mechanism, Map.of()))
                .toList();
    }

    /** The mechanism in each variant that has it. */
    public static List<Site> named(Carrier carrier, String mechanism) {
        return carrier.variants().stream()
                .flatMap(variant -> all(carrier, variant).stream())
                .filter(site -> site.name().equals(mechanism))
                .toList();
    }

    public String name() {
        return mechanism.name();
    }

    public Site deployedWith(Map<String, Quantity> parameters) {
        return new Site(carrier, variant, mechanism, parameters);
    }

    /** The variant's facts in this deployment. */
    public Scope scope() {
        Scope scope = variant.scope();
        for (var parameter : deployment.entrySet()) {
            scope = scope.bind(parameter.getKey(), parameter.getValue());
        }
        return scope;
    }

    /** How many clients like this one share the medium. */
    public Rational tenants() {
        return scope().optional(TENANTS)
                .map(Quantity::magnitude)
                .orElse(Rational.ONE)
                .max(Rational.ONE);
    }

    public Time clockError() {
        return scope().time("clockError");
    }
}
