package org.detsyn.llm.internal.chat;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * What some turns cost.
 *
 * @param estimated whether an endpoint left a count out
 * @param truncated whether an endpoint seems to have read only part of a prompt
 */
public record Usage(int turns, long sent, long received, boolean estimated, boolean truncated) {
    static final Usage NONE = new Usage(0, 0, 0, false, false);

    private static final int USUAL_CHARACTERS_PER_TOKEN = 4;
    private static final int MOST_CHARACTERS_PER_TOKEN = 7;
    private static final int SMALLEST_CONTEXT = 1000;

    static Usage of(JsonNode request, JsonNode response) {
        long asked = request.toString().length();
        long answered = response.at("/choices/0/message").toString().length();
        long sent = response.at("/usage/prompt_tokens").asInt();
        long received = response.at("/usage/completion_tokens").asInt();
        if (sent <= 0 || received < 0) {
            return new Usage(1, asked / USUAL_CHARACTERS_PER_TOKEN, answered / USUAL_CHARACTERS_PER_TOKEN, true, false);
        }
        return new Usage(
                1, sent, received, false, sent >= SMALLEST_CONTEXT && sent * MOST_CHARACTERS_PER_TOKEN < asked);
    }

    Usage plus(Usage other) {
        return new Usage(
                turns + other.turns,
                sent + other.sent,
                received + other.received,
                estimated || other.estimated,
                truncated || other.truncated);
    }

    long tokens() {
        return sent + received;
    }

    /** For a summary. */
    public String inWords() {
        return turns + (turns == 1 ? " turn, " : " turns, ") + (estimated ? "about " : "") + tokens() + " tokens ("
                + sent + " sent, " + received + " received)."
                + (truncated
                        ? " The endpoint seems to cut the prompt short; with Ollama, set OLLAMA_CONTEXT_LENGTH to 32768 or more."
                        : "");
    }
}
