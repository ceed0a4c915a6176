package org.detsyn.llm.internal.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.handler.LlmHandler;
import org.detsyn.llm.internal.review.Review;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.Synthesis;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.workflow.LibraryHandler;
import org.detsyn.synthesis.internal.workflow.Tools;

/** Measures how dependable one LLM is on one request, over fresh draws. */
public final class Evaluation {
    private final Request request;
    private final Chat chat;
    private final Oracle oracle;
    private final Consumer<String> progress;

    public Evaluation(Request request, Chat chat, Oracle oracle, Consumer<String> progress) {
        this.request = request;
        this.chat = chat;
        this.oracle = oracle;
        this.progress = progress;
    }

    /** The reference is the synthesis with the Card's own models, or else the library's. */
    public Scorecard run(int draws) {
        Outcome reference = synthesize(request, new LibraryHandler(request), "reference");
        // The folded text holds no model, so the LLM is asked even where the Card has its own.
        Request unmodelled =
                Cards.reload(request.name(), request.text()).requests().get(0);
        Set<String> defects = Stream.concat(
                        Review.byRules(List.of(request), List.of()).stream().flatMap(defect -> defect.data().stream()),
                        reference.legs().stream()
                                .flatMap(leg -> leg.findings().stream())
                                .map(Finding::fact))
                .collect(Collectors.toCollection(TreeSet::new));
        return new Scorecard(
                reference,
                defects,
                IntStream.rangeClosed(1, draws)
                        .mapToObj(index -> draw(unmodelled, reference, "draw " + index))
                        .toList());
    }

    private Draw draw(Request unmodelled, Outcome reference, String name) {
        var handler = new LlmHandler(chat);
        Outcome outcome = synthesize(unmodelled, handler, name);
        progress.accept(name + ": asking for the delay directly");
        Optional<Ablation.Answer> direct =
                Ablation.of(reference).or(() -> Ablation.of(outcome)).map(question -> question.ask(chat));
        List<String> inventions = handler.attempts().stream()
                .flatMap(attempt -> Inventions.in(unmodelled, attempt))
                .distinct()
                .toList();
        return new Draw(outcome, inventions, direct);
    }

    private Outcome synthesize(Request what, Handler handler, String name) {
        return Synthesis.of(what, new Tools(handler, oracle, step -> progress.accept(name + ": " + step)));
    }
}
