package org.detsyn.llm.internal.handler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.chat.Primer;
import org.detsyn.llm.internal.chat.Prompts;
import org.detsyn.llm.internal.chat.Tool;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.Workbench;

/** The agent and handler that an LLM plays. Each question is a conversation of its own. */
public final class LlmHandler implements Handler {
    private final Chat chat;
    private final List<Attempt> attempts = new ArrayList<>();

    /**
     * What the LLM tried for one mechanism.
     *
     * @param submitted the text of each model, valid or not
     */
    public record Attempt(String carrier, String mechanism, List<String> submitted) {}

    public LlmHandler(Chat chat) {
        this.chat = chat;
    }

    @Override
    public Proposal model(Workbench workbench) {
        var modelling = new Modelling(workbench);
        String target = workbench.carrier() + "." + workbench.mechanism();
        Proposal proposal = chat.converse(
                Prompts.read("model")
                        .replace("{primitives}", Primer.primitives())
                        .replace("{functions}", Primer.functions()),
                Primer.card(workbench.card()) + "\n\nThe mechanism is " + workbench.mechanism()
                        + ". If the kernel can express it, its model begins: model " + workbench.mechanism()
                        + "Model for " + target + " {",
                modelling.tools(),
                modelling::giveUp);
        attempts.add(new Attempt(workbench.carrier(), workbench.mechanism(), modelling.submitted()));
        return proposal;
    }

    @Override
    public List<String> order(String card, List<String> mechanisms) {
        Tool<List<String>> order = new Tool<>(
                "order_mechanisms",
                "Gives the order in which to try the mechanisms.",
                List.of(new Tool.Argument("mechanisms", "Their names, the most promising first, separated by commas.")),
                arguments -> {
                    List<String> named = List.of(arguments.get("mechanisms").split("[\\s,]+"));
                    return mechanisms.containsAll(named) ? Tool.Result.done(named) : unknown(mechanisms);
                });
        return chat.converse(
                Prompts.read("agent"),
                Primer.card(card) + "\n\nOrder these mechanisms by how likely each is to serve the client: "
                        + String.join(", ", mechanisms) + ".",
                List.of(order),
                stopped -> mechanisms);
    }

    @Override
    public String choose(String card, String variant, List<Option> options) {
        List<String> names = options.stream().map(Option::mechanism).toList();
        Tool<String> choose = new Tool<>(
                "choose_mechanism",
                "Selects the mechanism for the contract.",
                List.of(new Tool.Argument("mechanism", "Its name.")),
                arguments -> names.contains(arguments.get("mechanism"))
                        ? Tool.Result.done(arguments.get("mechanism"))
                        : unknown(names));
        return chat.converse(
                Prompts.read("agent"),
                Primer.card(card) + "\n\nIn the variant " + variant
                        + " these mechanisms are admitted, and none is the best in every respect. Choose"
                        + " the one that suits this client. If nothing speaks for another, take the first."
                        + options.stream()
                                .map(option -> "\n- " + option.mechanism() + ": " + option.description())
                                .collect(Collectors.joining()),
                List.of(choose),
                stopped -> names.get(0));
    }

    /** In the order asked. */
    public List<Attempt> attempts() {
        return List.copyOf(attempts);
    }

    private static <T> Tool.Result<T> unknown(List<String> names) {
        return Tool.Result.failure("Use only these names: " + String.join(", ", names) + ".");
    }
}
