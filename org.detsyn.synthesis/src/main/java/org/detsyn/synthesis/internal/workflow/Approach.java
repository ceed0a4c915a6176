package org.detsyn.synthesis.internal.workflow;

import org.detsyn.card.dsl.internal.plain.Model;

/** How a mechanism is to be judged. */
public sealed interface Approach {
    /** By the kernel, through this model, and then by the oracle. */
    record ByModel(Model model) implements Approach {}

    /** By the oracle alone. */
    record ByOracle(String reason) implements Approach {}

    /** Not at all. */
    record None(String reason) implements Approach {}
}
