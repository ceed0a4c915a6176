package org.detsyn.generator.internal.runtime.protocol;

import java.util.List;

/**
 * The part of a contract that both sides hold.
 *
 * @param fingerprint tells this contract from every other
 * @param lead the least time from an announcement to its onset; zero in a static contract
 * @param spacing the least time between two onsets; zero in a static contract
 * @param regimes the declared sizes of each regime, in the order of their codes
 */
public record Terms(String fingerprint, boolean dynamic, long lead, long spacing, List<Sizes> regimes) {
    /** The most changes that may be announced and not yet in force. */
    public static final int MAX_PENDING = 4000;

    public Terms {
        regimes = List.copyOf(regimes);
    }

    /** Whether the client declared arrivals of this many bytes in this regime. */
    public boolean declares(int regime, long size) {
        return regime >= 0
                && regime < regimes.size()
                && size >= regimes.get(regime).smallest()
                && size <= regimes.get(regime).largest();
    }

    /** The bytes of one arrival, both ends included. */
    public record Sizes(long smallest, long largest) {}
}
