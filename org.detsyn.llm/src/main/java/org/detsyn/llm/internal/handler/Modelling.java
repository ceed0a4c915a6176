package org.detsyn.llm.internal.handler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.llm.internal.chat.Prompts;
import org.detsyn.llm.internal.chat.Tool;
import org.detsyn.llm.internal.chat.Tool.Argument;
import org.detsyn.llm.internal.chat.Tool.Result;
import org.detsyn.llm.internal.endpoint.Prose;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.Handler.Proposal;
import org.detsyn.synthesis.Workbench;
import org.detsyn.synthesis.Workbench.Answer;

/** The LLM's tools for one mechanism. No model leaves here unless it has passed an audit. */
final class Modelling {
    private static final Argument REGIME = new Argument("regime", "The name of one of the client's regimes.");
    private static final Argument SIZE = new Argument("size", "A size of that regime with its unit, such as 1500 B.");

    private final Workbench workbench;
    private final List<String> submitted = new ArrayList<>();
    /** By the model's text. An audit is the costliest thing that the LLM can ask for. */
    private final Map<String, Answer> audits = new HashMap<>();

    private Optional<String> valid = Optional.empty();
    private Optional<String> lastFault = Optional.empty();

    Modelling(Workbench workbench) {
        this.workbench = workbench;
    }

    List<Tool<Proposal>> tools() {
        return Stream.of(building(), measuring(), concluding())
                .flatMap(List::stream)
                .toList();
    }

    List<String> submitted() {
        return List.copyOf(submitted);
    }

    Proposal giveUp(String why) {
        return new Handler.Declined("no model was accepted: " + why + "."
                + lastFault
                        .map(fault -> " Its last model failed: " + Prose.sentence(fault))
                        .orElse(""));
    }

    private List<Tool<Proposal>> building() {
        Argument fact = new Argument("fact", "Its name in the Card, such as lineRate or olt.processing.");
        return List.of(
                new Tool<>(
                        "look_up_fact",
                        "Gives a fact's evaluated value and provenance in each variant.",
                        List.of(fact),
                        given -> told(workbench.lookUp(given.get("fact")))),
                new Tool<>(
                        "report_defect",
                        "Records a defect of the Card for its author. It changes no verdict.",
                        List.of(fact, new Argument("message", "What is wrong, in one or two sentences.")),
                        given -> told(workbench.reportDefect(
                                given.get("fact"), Prose.ATTRIBUTION + Prose.sentence(given.get("message"))))),
                new Tool<>(
                        "submit_model",
                        "Parses and type-checks a model. It replaces the one before, and the other tools then use it.",
                        List.of(new Argument("model", "The Card text of one whole model block.")),
                        given -> submit(Prompts.unfenced(given.get("model")))));
    }

    private List<Tool<Proposal>> measuring() {
        return List.of(
                new Tool<>(
                        "compute_bound",
                        "Asks the kernel for the least grant that serves one size, and its latency bound term by term.",
                        List.of(REGIME, SIZE),
                        given -> told(workbench.bound(given.get("regime"), given.get("size")))),
                new Tool<>(
                        "run_steady",
                        "Measures one size on the oracle, and fails if the measurement exceeds the model's bound.",
                        List.of(REGIME, SIZE),
                        given -> told(workbench.steady(given.get("regime"), given.get("size")))),
                new Tool<>(
                        "run_transition",
                        "Measures a change of size on the oracle. Only for a client with a lead.",
                        List.of(
                                REGIME,
                                new Argument("from_size", "The size before, with its unit."),
                                new Argument("to_size", "The size after, with its unit."),
                                new Argument("offset", "When the change is applied, from its onset, such as -250 us.")),
                        given -> told(workbench.transition(
                                given.get("regime"),
                                given.get("from_size"),
                                given.get("to_size"),
                                given.get("offset")))),
                new Tool<>(
                        "audit_model",
                        "Runs every check of the workflow on the model. It gives the verdict, or fails with a counter-example.",
                        List.of(),
                        given -> told(audit())));
    }

    private List<Tool<Proposal>> concluding() {
        return List.of(
                new Tool<>(
                        "accept_model",
                        "Ends your work with the submitted model, if it passes the audit. Otherwise you get the counter-example.",
                        List.of(),
                        given -> accept()),
                new Tool<>(
                        "declare_beyond_kernel",
                        "Ends your work: no primitive can express the mechanism, so the oracle alone must judge it.",
                        List.of(new Argument("reason", "Why, in one sentence without figures.")),
                        given -> Result.done(new Handler.BeyondKernel("the LLM says: "
                                + Prose.line(given.get("reason")).replaceFirst("\\.$", "")))),
                new Tool<>(
                        "report_missing_fact",
                        "Ends your work, and the mechanism is refused: a sound model needs a fact that the Card lacks.",
                        List.of(new Argument("fact", "What the Card must state, and why it is needed.")),
                        given -> Result.done(new Handler.Declined(
                                "the LLM reports a missing fact: " + Prose.sentence(given.get("fact"))))));
    }

    private Result<Proposal> submit(String model) {
        submitted.add(model);
        Answer answer = workbench.submit(model);
        valid = Optional.of(model).filter(text -> answer.ok());
        lastFault = answer.ok() ? Optional.empty() : answer.text().lines().findFirst();
        return told(answer);
    }

    private Answer audit() {
        if (valid.isEmpty()) {
            return new Answer(false, "Submit a model that type-checks first.");
        }
        Answer answer = audits.computeIfAbsent(valid.get(), model -> workbench.audit());
        lastFault = Optional.of(answer.text()).filter(text -> !answer.ok());
        return answer;
    }

    private Result<Proposal> accept() {
        Answer audit = audit();
        return audit.ok() ? Result.done(new Handler.Modelled(valid.orElseThrow())) : told(audit);
    }

    private static Result<Proposal> told(Answer answer) {
        return answer.ok() ? Result.reply(answer.text()) : Result.failure(answer.text());
    }
}
