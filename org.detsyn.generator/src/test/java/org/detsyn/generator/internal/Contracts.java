package org.detsyn.generator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Formula;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.ClientState;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.contract.Fact;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Requirements;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.contract.Variant;

/** Small contracts made up for tests of the generator. Their numbers were not synthesized. */
public final class Contracts {
    public static final Time PERIOD = Quantities.parseTime("31.25 us");

    private Contracts() {}

    /** Two variants, a regime of 3,301 steps and a state. */
    public static Contract dynamic() {
        return named("Uplink", "prbs", "reach", "assuredRate", "Plain text.");
    }

    /** The same with other names. The text goes wherever a Card's author can put some. */
    public static Contract named(String name, String input, String parameter, String control, String text) {
        Regime regime = regime(name, text, 13_400, 46_400);
        List<Variant> variants = List.of(
                variant(name, text, List.of(service(regime, control, 10)), parameter, true),
                variant(name + "50", text, List.of(service(regime, control + "2", 1000)), parameter, true));
        Formula size = new Formula.Operation(
                Formula.Operator.MULTIPLY,
                List.of(new Formula.Constant(Rational.of(112)), new Formula.Variable(input)));
        ClientState state = new ClientState(
                name,
                text,
                name,
                List.of(new ClientState.Input(input, text, Quantity.of(120), Quantity.of(414), true)),
                size);
        return new Contract(
                name, List.of(boundary(name, text, List.of(regime), variants, true)), List.of(), List.of(state));
    }

    /** An unverified contract with no control, which admits the first of two regimes. */
    public static Contract fixed(String text) {
        Step step = new Step(Size.ofBytes(200), Size.ofBytes(277), Map.of(), Rational.ZERO, Time.ofMicros(1700));
        List<Service> services = List.of(
                new Service("A", Optional.empty(), List.of(step), Time.ofMicros(700), Time.ofMicros(1700)),
                new Service("a", Optional.of(text), List.of(), Time.ZERO, Time.ZERO));
        Guarantee guarantee = new Guarantee(
                "Preallocated",
                List.of(new Guarantee.Port("ue", Optional.of(Time.ofMicros(1000)), Optional.empty())),
                services,
                Optional.empty(),
                List.of(),
                Time.ZERO,
                Optional.empty());
        List<Regime> regimes = List.of(regime("A", text, 200, 200), regime("a", text, 1200, 1200));
        List<Variant> variants = List.of(new Variant("Cell", List.of(), List.of(), guarantee));
        return new Contract("Bridge", List.of(boundary("Cell", text, regimes, variants, false)), List.of(), List.of());
    }

    /** The boundary of a contract, twice over. */
    public static Contract chain(Contract contract) {
        Boundary last = contract.boundaries().get(0);
        Boundary.Relay relay = new Boundary.Relay(Quantities.parseTime("100 us / 3"), Time.ofMicros(500));
        Boundary first =
                new Boundary(last.declaration(), last.carrier(), last.variants(), List.of(), Optional.of(relay), "");
        return new Contract(contract.request(), List.of(first, last), List.of(), contract.states());
    }

    private static Regime regime(String name, String doc, long smallest, long largest) {
        return new Regime(
                name,
                doc,
                Collections.nCopies(14, Quantities.parseTime("500 us / 14")),
                Size.ofBytes(smallest),
                Size.ofBytes(largest),
                Size.ofBytes(1500),
                Time.ofMicros(10),
                new Requirements(Optional.of(Time.ofMicros(100)), Optional.empty(), Optional.empty(), false));
    }

    private static Service service(Regime regime, String control, int stride) {
        List<Step> steps = new ArrayList<>();
        for (long size = 13_400; size <= 46_400; size += stride) {
            Size grant = Size.ofBytes(size * 9 / 10);
            Map<String, Quantity> controls =
                    Map.of(control, grant.per(PERIOD).times(Rational.of(1, 3)).quantity());
            steps.add(new Step(
                    Size.ofBytes(size), grant, controls, Rational.of(size * 9 / 10, 97_200), Time.ofMicros(99)));
        }
        return new Service(
                regime.name(),
                Optional.empty(),
                steps,
                Quantities.parseTime("80 us / 3"),
                Quantities.parseTime("298 us / 3"));
    }

    private static Variant variant(String name, String text, List<Service> services, String parameter, boolean proved) {
        Offsets offsets = new Offsets(
                new Offsets.Offset(Quantities.parseTime("-800 us / 3"), proved, Optional.empty()),
                new Offsets.Offset(Quantities.parseTime("100 us / 3"), proved, Optional.of(Time.ZERO)));
        List<Guarantee.Limit> envelope = List.of(
                new Guarantee.Limit(
                        parameter, Quantities.parse("0 km"), Quantities.parse("5.2 km"), Quantities.parse("5 km")),
                new Guarantee.Limit("tenants", Quantity.of(1), Quantity.of(4), Quantity.of(1)));
        Guarantee.Port port =
                new Guarantee.Port("onu", Optional.of(PERIOD), Optional.of(Quantities.parseRate("24.8832 Gb/s")));
        List<Fact> facts = List.of(
                new Fact("onu.buffer", "1 MB", "assumed", text, List.of()),
                new Fact("carrierSecret", "\"" + text + "\"", "vendor", text, List.of()));
        return new Variant(
                name,
                facts,
                List.of(),
                new Guarantee(
                        name,
                        List.of(port),
                        services,
                        Optional.of(offsets),
                        envelope,
                        Time.ofNanos(100),
                        Optional.of(text)));
    }

    private static Boundary boundary(
            String name, String text, List<Regime> regimes, List<Variant> variants, boolean dynamic) {
        Optional<Declaration.Commitments> commitments =
                Optional.of(new Declaration.Commitments(Time.ofMicros(4000), Time.ofMicros(1000)));
        List<Fact> facts = List.of(new Fact("lead", "4 ms", "client", text, List.of()));
        return new Boundary(
                new Declaration(name, text, commitments.filter(any -> dynamic), regimes, facts),
                new Boundary.Carrier(name, text, name, name),
                variants,
                List.of(),
                Optional.empty(),
                "");
    }
}
