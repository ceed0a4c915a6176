package org.detsyn.oracle;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Arrivals of one size.
 *
 * @param size the payload bytes of an arrival
 * @param packet an arrival is cut into packets of at most this many bytes
 * @param gaps the seconds from one arrival to the next; the list repeats
 * @param jitter how late an arrival may be, in seconds
 */
public record Traffic(long size, long packet, List<BigFraction> gaps, BigFraction jitter) {
    public Traffic {
        gaps = List.copyOf(gaps);
    }
}
