package org.detsyn.generator.internal.simulation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.synthesis.internal.Json;

/**
 * The result of a simulation, for people and for scripts.
 *
 * @param verified whether the contract is
 */
public record Summary(Simulation simulation, boolean verified, List<Outcome> outcomes) {
    /** Under faults, no promise was broken. Without any, every change was also promised. */
    public boolean holds() {
        return outcomes.stream()
                .allMatch(outcome -> outcome.acknowledged().breaches() == 0
                        && (simulation.faults().any()
                                || outcome.tallies().keySet().equals(Set.of(Verdict.ACKNOWLEDGED))));
    }

    public String text() {
        List<String> lines = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            String name = String.join(" then ", outcome.variants());
            if (outcome.regime().isPresent()) {
                lines.add(name + ", regime " + outcome.regime().get() + ": " + fared(outcome.total()));
            } else {
                lines.add(name + ": " + counted(outcome.total().changes(), "change") + ", "
                        + counted(outcome.messages(), "message") + ", " + counted(outcome.packets(), "packet"));
                outcome.tallies().forEach((verdict, tally) -> lines.add(line(verdict, tally)));
            }
        }
        if (simulation.faults().restarts() > 0) {
            lines.add("The carriers raised grants on receipt, as they must for an acknowledgement to outlast a kill.");
        }
        if (!verified) {
            lines.add("The contract is unverified.");
        }
        lines.add(conclusion());
        return String.join("\n", lines) + "\n";
    }

    public String json() {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("holds", holds())
                .put("verified", verified)
                .put("seed", simulation.seed());
        ArrayNode runs = root.putArray("runs");
        for (Outcome outcome : outcomes) {
            ObjectNode run = runs.addObject();
            outcome.variants().forEach(run.putArray("variants")::add);
            outcome.regime().ifPresent(regime -> run.put("regime", regime));
            put(run, outcome.total()).put("packets", outcome.packets()).put("messages", outcome.messages());
            ArrayNode verdicts = run.putArray("verdicts");
            outcome.tallies()
                    .forEach((verdict, tally) -> put(verdicts.addObject().put("verdict", verdict.name()), tally)
                            .put(
                                    "attributedTo",
                                    verdict == Verdict.ACKNOWLEDGED
                                            ? "CONTRACT"
                                            : verdict.party().name()));
            ObjectNode events = run.putObject("events");
            outcome.events().forEach((event, count) -> events.put(event.name(), count));
        }
        return Json.pretty(root);
    }

    private String conclusion() {
        if (outcomes.stream().anyMatch(outcome -> outcome.acknowledged().breaches() > 0)) {
            return "BREACH: traffic that the carrier had acknowledged missed the contract.";
        }
        if (!holds()) {
            return "BREACH: with no fault injected, a change was not acknowledged.";
        }
        return outcomes.stream().anyMatch(outcome -> outcome.total().breaches() > 0)
                ? "No acknowledged change was breached, and every other breach is attributed."
                : "No breach and no drop.";
    }

    private static String line(Verdict verdict, Outcome.Tally tally) {
        boolean blamed = verdict != Verdict.ACKNOWLEDGED && tally.breaches() > 0;
        return "  " + tally.changes() + " " + words(verdict) + ": " + fared(tally)
                + (blamed ? "; attributed to: " + words(verdict.party()) : "");
    }

    private static String fared(Outcome.Tally tally) {
        return "worst latency " + Quantities.readable(tally.worstLatency(), RoundingMode.CEILING) + ", "
                + tally.breaches() + " breached, " + counted(tally.drops(), "drop");
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static ObjectNode put(ObjectNode node, Outcome.Tally tally) {
        return node.put("changes", tally.changes())
                .put("breaches", tally.breaches())
                .put("drops", tally.drops())
                .put("worstLatencyUs", tally.worstLatency().micros().round(3, RoundingMode.CEILING));
    }
}
