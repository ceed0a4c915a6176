package org.detsyn.generator.internal.runtime.carrier;

import org.detsyn.generator.internal.runtime.protocol.Monitor;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;

/**
 * What all tenancies of one carrier share, and the pace that follows from it.
 *
 * @param <C> the contract's configuration
 */
record Context<C>(Offer<C> offer, Settings settings, Controller<C> controller, PtpClock clock, Monitor monitor) {
    private static final long DEFAULT_MARGIN = 250_000;
    private static final long SHORTEST_INTERVAL = 20_000;
    private static final long LONGEST_INTERVAL = 1_000_000_000;
    /** So many messages fit in the spare lead, and one of them must arrive. */
    private static final int ATTEMPTS = 8;

    long margin() {
        return settings.margin().orElse(Math.max(0, Math.min(DEFAULT_MARGIN, spareLead() / 4)));
    }

    /** The time from one message of a client to its next. */
    long interval() {
        return offer.terms().dynamic() ? retry() : PtpClock.NEVER;
    }

    /** The time after which a controller that threw is called again. */
    long retry() {
        return offer.terms().dynamic()
                ? Math.max(SHORTEST_INTERVAL, Math.min(LONGEST_INTERVAL, (spareLead() - margin()) / ATTEMPTS))
                : LONGEST_INTERVAL;
    }

    /** The time from an announcement to the last safe instant to apply it. */
    private long spareLead() {
        return offer.terms().lead() + offer.timing().heavier();
    }
}
