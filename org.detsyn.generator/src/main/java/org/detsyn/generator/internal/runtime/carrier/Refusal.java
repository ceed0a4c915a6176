package org.detsyn.generator.internal.runtime.carrier;

import org.detsyn.generator.internal.runtime.protocol.Verdict;

/** A request that the carrier turns down. The message is for the client's operator. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    final Verdict verdict;
    final String reason;

    Refusal(Verdict verdict, String reason) {
        super(reason, null, false, false);
        this.verdict = verdict;
        this.reason = reason;
    }
}
