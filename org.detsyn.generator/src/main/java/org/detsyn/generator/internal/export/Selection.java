package org.detsyn.generator.internal.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.contract.Variant;

/**
 * The part of a contract that an export describes.
 *
 * @param flows the admitted regimes that were asked for; never empty
 */
public record Selection(Boundary boundary, Variant variant, List<Flow> flows) {
    /** A regime at one size, and the step that serves it. */
    public record Flow(Regime regime, Service service, Size size) {
        Step step() {
            return service.stepFor(size);
        }
    }

    /** What the user named. By default each regime is taken at its largest size. */
    public record Choice(
            Optional<String> carrier, Optional<String> variant, Optional<String> regime, Optional<Size> size) {}

    /** Each variant that the choice allows. Throws {@link BadInputException} for a name or size that is not there. */
    static List<Selection> all(Contract contract, Choice choice) {
        List<Boundary> boundaries = named(
                "carrier", contract.boundaries(), boundary -> boundary.carrier().name(), choice.carrier());
        List<Map.Entry<Boundary, Variant>> variants = boundaries.stream()
                .flatMap(boundary -> boundary.variants().stream().map(variant -> Map.entry(boundary, variant)))
                .toList();
        return named("variant", variants, entry -> entry.getValue().name(), choice.variant()).stream()
                .map(entry -> of(entry.getKey(), entry.getValue(), choice))
                .toList();
    }

    private static Selection of(Boundary boundary, Variant variant, Choice choice) {
        List<Service> services = named("regime", variant.guarantee().services(), Service::regime, choice.regime());
        List<Flow> flows = services.stream()
                .filter(Service::admitted)
                .map(service -> flow(boundary, service, choice.size()))
                .toList();
        if (flows.isEmpty()) {
            throw new BadInputException(
                    "the contract does not admit the regime " + services.get(0).regime() + ": "
                            + services.get(0).refusal().orElse(""));
        }
        return new Selection(boundary, variant, flows);
    }

    Guarantee guarantee() {
        return variant.guarantee();
    }

    /** Whether every flow has a grant. */
    boolean reserved() {
        return flows.stream().allMatch(flow -> flow.step().grant().signum() > 0);
    }

    boolean verified() {
        return guarantee().oracle().isPresent();
    }

    /** The name for something exported, which shows if the contract is unverified. */
    String label(String name) {
        return verified() ? name : "unverified-" + name;
    }

    /** A flow's name, with its size if the regime has a range. */
    String label(Flow flow) {
        boolean fixed = flow.regime().smallest().equals(flow.regime().largest());
        return label(flow.regime().name() + (fixed ? "" : "-" + flow.size().bytes() + "B"));
    }

    private static Flow flow(Boundary boundary, Service service, Optional<Size> wanted) {
        Regime regime = named("regime", boundary.declaration().regimes(), Regime::name, Optional.of(service.regime()))
                .get(0);
        Size size = wanted.orElse(regime.largest());
        if (size.exceeds(regime.largest())
                || regime.smallest().exceeds(size)
                || !size.bytes().isInteger()) {
            throw new BadInputException("the regime " + regime.name() + " has whole sizes from "
                    + Quantities.exact(regime.smallest()) + " to " + Quantities.exact(regime.largest()) + ", not "
                    + Quantities.exact(size) + ". Change --size, or name another --regime.");
        }
        return new Flow(regime, service, size);
    }

    private static <T> List<T> named(String what, List<T> all, Function<T, String> nameOf, Optional<String> wanted) {
        List<T> found = all.stream()
                .filter(item -> wanted.map(nameOf.apply(item)::equals).orElse(true))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException("the contract has no " + what + " '" + wanted.orElse("") + "'. It has "
                    + all.stream().map(nameOf).collect(Collectors.joining(", ")) + ".");
        }
        return found;
    }
}
