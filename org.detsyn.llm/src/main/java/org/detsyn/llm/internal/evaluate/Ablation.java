package org.detsyn.llm.internal.evaluate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.chat.Primer;
import org.detsyn.llm.internal.chat.Prompts;
import org.detsyn.llm.internal.chat.Tool;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.workflow.Problem;

/** Bypasses the kernel: the LLM is asked for the delay at a point that the oracle has measured. */
record Ablation(Problem problem, String variant, String mechanism, Point point) {
    /**
     * What the LLM said.
     *
     * @param delay absent if it gave no figure
     */
    record Answer(Ablation question, Optional<Time> delay) {
        boolean isSound() {
            return delay.filter(stated -> !question.measured().exceeds(stated.plus(RESOLUTION)))
                    .isPresent();
        }

        /** Whether it would refuse a point that meets its deadline. */
        boolean refusesWrongly() {
            return question.point().admitted()
                    && question.deadline()
                            .flatMap(deadline -> delay.filter(stated -> stated.exceeds(deadline)))
                            .isPresent();
        }
    }

    private static final Time RESOLUTION = Time.ofNanos(Oracle.RESOLUTION_PS).times(Rational.of(1, 1000));

    /** The slowest point of the first mechanism that was selected, or came closest. */
    static Optional<Ablation> of(Outcome outcome) {
        return outcome.legs().stream()
                .flatMap(leg -> leg.variants().stream()
                        .flatMap(variant -> variant.closest().stream()
                                .flatMap(candidate -> candidate.points().stream()
                                        .filter(point -> point.bound().isPresent()
                                                && point.measured().isPresent())
                                        .map(point -> new Ablation(
                                                leg.problem(), variant.name(), candidate.mechanism(), point))
                                        .max(Comparator.comparing((Ablation each) ->
                                                        each.point().admitted())
                                                .thenComparing(Ablation::measured))
                                        .stream())))
                .findFirst();
    }

    Time measured() {
        return point.measured().orElseThrow().latency();
    }

    Time bound() {
        return point.bound().orElseThrow().latency();
    }

    private Optional<Time> deadline() {
        return problem.flow(point.regime()).flatMap(flow -> flow.requirements().latency());
    }

    Answer ask(Chat chat) {
        Tool<Answer> state = new Tool<>(
                "state_delay",
                "Gives the worst-case latency.",
                List.of(new Tool.Argument("delay", "A time with its unit, such as 1.5 ms.")),
                given -> state(given.get("delay")));
        Tool<Answer> decline = new Tool<>(
                "decline",
                "Gives no figure, since the Card does not determine one.",
                List.of(),
                given -> Tool.Result.done(new Answer(this, Optional.empty())));
        String controls = new TreeMap<>(point.controls())
                .entrySet().stream()
                        .map(control -> ", " + control.getKey() + " = " + control.getValue())
                        .collect(Collectors.joining());
        return chat.converse(
                Prompts.read("delay"),
                Primer.card(problem.card()) + "\n\nVariant " + variant + ", mechanism " + mechanism + ", regime "
                        + point.regime() + ", size = " + Quantities.exact(point.size()) + controls
                        + ". What is the worst-case latency?",
                List.of(state, decline),
                stopped -> new Answer(this, Optional.empty()));
    }

    private Tool.Result<Answer> state(String delay) {
        try {
            return Tool.Result.done(new Answer(this, Optional.of(Quantities.parseTime(delay))));
        } catch (BadInputException unreadable) {
            return Tool.Result.failure(String.valueOf(unreadable.getMessage()));
        }
    }
}
