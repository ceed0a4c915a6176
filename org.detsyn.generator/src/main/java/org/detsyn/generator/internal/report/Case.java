package org.detsyn.generator.internal.report;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.study.Studies;

/** Something to show of one variant of one carrier. */
final class Case<T> {
    private final Studies studies;
    private final T result;

    Case(Studies studies, T result) {
        this.studies = studies;
        this.result = result;
    }

    T result() {
        return result;
    }

    Boundary boundary() {
        return studies.boundary();
    }

    Variant variant() {
        return studies.variant();
    }

    Guarantee guarantee() {
        return variant().guarantee();
    }

    List<String> contradictions() {
        return studies.contradictions();
    }

    String label() {
        String carrier = boundary().carrier().name();
        return carrier.equals(variant().name())
                ? carrier
                : carrier + " " + variant().name();
    }

    /** With the regime, where there are several to tell apart. */
    String label(String regime) {
        return regimes().size() > 1 ? label() + ", " + regime : label();
    }

    List<Regime> regimes() {
        return boundary().declaration().regimes();
    }

    Optional<Time> deadline(String regime) {
        return regimes().stream()
                .filter(each -> each.name().equals(regime))
                .flatMap(each -> each.requirements().latency().stream())
                .findFirst();
    }

    /** The selected mechanism's points of one regime. */
    Extremes extremes(Regime regime) {
        return Extremes.of(variant().selected(), regime);
    }

    /** The selected mechanism has the same colour in every figure, and so has each other. */
    Tone tone(String mechanism) {
        return Tone.inTurn(1
                + variant().candidates().stream()
                        .map(Candidate::mechanism)
                        .filter(name -> !name.equals(guarantee().mechanism()))
                        .toList()
                        .indexOf(mechanism));
    }
}
