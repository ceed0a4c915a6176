package org.detsyn.synthesis.internal.model;

import java.util.List;
import java.util.Locale;
import org.detsyn.card.dsl.internal.plain.AppliedModel;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.path.DelayRange;
import org.detsyn.kernel.internal.path.Hop;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.queue.Coding;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Server;
import org.detsyn.kernel.internal.queue.Shared;
import org.detsyn.kernel.internal.queue.Slotted;
import org.detsyn.kernel.internal.queue.TokenBucket;
import org.detsyn.synthesis.internal.Words;

/** Reads a model's {@code queue} blocks as the kernel's servers. */
final class Queues {
    private Queues() {}

    static Hop hop(AppliedModel.Queue queue, DelayRange after) {
        Scope facts = queue.scope();
        try {
            Server server = isSlotted(queue) ? slotted(facts) : shared(facts);
            Size arrival = facts.size("arrival");
            if (arrival.signum() <= 0) {
                throw new BadInputException("its arrival must be positive, but is " + Words.down(arrival));
            }
            return new Hop(arrival, facts.optional("frame").map(Quantity::asSize), server, after);
        } catch (EvaluationException noValue) {
            throw noValue;
        } catch (BadInputException unusable) {
            throw new ModelException("queue " + queue.name() + " at " + queue.element() + ": " + unusable.getMessage());
        }
    }

    static boolean isSlotted(AppliedModel.Queue queue) {
        return queue.kinds().contains("Slotted");
    }

    private static Slotted slotted(Scope facts) {
        Size overhead = size(facts, "grantOverhead");
        return new Slotted(
                Form.valueOf(facts.choice("form").toUpperCase(Locale.ROOT)),
                facts.size("grant").minus(overhead),
                overhead,
                facts.time("period"),
                facts.has("starts")
                        ? facts.list("starts").stream().map(Quantity::asTime).toList()
                        : List.of(),
                rate(facts, "lineRate"),
                facts.optional("blockData")
                        .map(data -> new Coding(
                                data.asSize(),
                                size(facts, "blockParity"),
                                size(facts, "blockPrefix"),
                                size(facts, "blockSuffix"))));
    }

    private static Shared shared(Scope facts) {
        return new Shared(
                facts.rate("lineRate"),
                size(facts, "blocking"),
                new TokenBucket(size(facts, "higherBurst"), rate(facts, "higherRate")),
                new TokenBucket(size(facts, "peerBurst"), rate(facts, "peerRate")));
    }

    private static Size size(Scope facts, String name) {
        return facts.has(name) ? facts.size(name) : Size.ZERO;
    }

    private static Rate rate(Scope facts, String name) {
        return facts.has(name) ? facts.rate(name) : Rate.ZERO;
    }
}
