package org.detsyn.oracle.internal.pon;

import java.util.OptionalLong;
import org.detsyn.oracle.internal.sim.PacketQueue;

/** The OLT's choice of grants for one ONU, through one run. */
interface Allocator {
    /** The bytes granted in a burst, whose map was issued at this instant. Bursts are asked for in order. */
    long grant(long burst, long mapIssued, PacketQueue queue);

    /** The bytes at the front of that grant which the ONU's report takes. */
    default int reportIn(long burst) {
        return 0;
    }

    /** When a map must be issued if the run is aligned to a change of grant. */
    default OptionalLong worstMapNear(long anchor) {
        return OptionalLong.empty();
    }

    /** The grant to expect when a run begins. */
    long usualGrant();

    /** Whether no grant from now on will hold this many bytes. */
    boolean neverGrants(long bytes);
}
