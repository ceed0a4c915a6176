package org.detsyn.synthesis;

import java.util.List;

/**
 * Turns a mechanism into a network model. A handler has no authority: whatever it returns, the kernel computes every
 * number and the oracle gives every verdict. It is called from one thread at a time, and throws {@link HandlerException}
 * when it cannot work at all.
 */
public interface Handler {
    /** Models the workbench's mechanism. It is not asked about a mechanism for which the Card has its own model. */
    Proposal model(Workbench workbench);

    /** The order in which to try the mechanisms. Those left out are tried last, and unknown names are ignored. */
    default List<String> order(String card, List<String> mechanisms) {
        return mechanisms;
    }

    /**
     * Selects among admitted mechanisms of which none is better than another in every respect.
     *
     * @param options at least two, the default choice first; that one is taken if the answer names none of them
     */
    default String choose(String card, String variant, List<Option> options) {
        return options.get(0).mechanism();
    }

    /** An admitted mechanism, with its bound, efficiency and envelope in words. */
    record Option(String mechanism, String description) {}

    /** What a handler concludes about one mechanism. */
    sealed interface Proposal {}

    /** The Card text of one {@code model} block. */
    record Modelled(String text) implements Proposal {}

    /** The kernel cannot express the mechanism, so the oracle alone must judge it. */
    record BeyondKernel(String reason) implements Proposal {}

    /** No model can be given, as when the Card lacks a fact. The mechanism is refused. */
    record Declined(String reason) implements Proposal {}
}
