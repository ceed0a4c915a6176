package org.detsyn.llm.internal.chat;

import org.detsyn.kernel.internal.BadInputException;

/**
 * What governs every conversation of a run.
 *
 * @param toolCalls whether tools are declared to the endpoint, and not only described in the prompt
 * @param turns the most requests in one conversation
 * @param tokens a conversation gets no further turn once it has used this many, sent and received
 */
public record Terms(String model, boolean toolCalls, int turns, long tokens) {
    public static final int DEFAULT_TURNS = 20;
    public static final long DEFAULT_TOKENS = 400_000;

    public Terms {
        if (turns < 1 || tokens < 1) {
            throw new BadInputException("the budgets of turns and tokens must be at least 1.");
        }
    }
}
