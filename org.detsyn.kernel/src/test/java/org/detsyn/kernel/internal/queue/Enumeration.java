package org.detsyn.kernel.internal.queue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/** The slotted bounds by trying every first arrival, every first grant and every arrival of a hyperperiod. */
final class Enumeration {
    private final Slotted server;
    private Time delay = Time.ZERO;
    private Size backlog = Size.ZERO;
    private WorstArrival worst = new WorstArrival(0, BigInteger.ZERO);

    /** All sizes must be whole bytes, and all times whole seconds. */
    Enumeration(Arrivals arrivals, Slotted server) {
        this.server = server;
        List<Time> gaps = arrivals.gaps().list();
        Time[] spans = new Time[gaps.size()];
        Arrays.fill(spans, Time.ZERO);
        // Data comes back into step with the grants within the first many patterns, and time within the second.
        long patterns = Math.max(
                whole(server.grant().bytes()) * server.starts().size(),
                whole(server.period().seconds()));
        long lead = whole(arrivals.jitter()
                .plus(server.period().times(2))
                .ratioTo(arrivals.gaps().period())
                .ceil());
        for (int k = 0; k <= (patterns + lead + 1) * gaps.size(); k++) {
            Size data = arrivals.size().times(k + 1L);
            Time sent = timeToSend(data);
            Time shortest = Collections.min(Arrays.asList(spans));
            for (int i = 0; i < gaps.size(); i++) {
                Time elapsed = spans[i].minus(arrivals.jitter()).max(Time.ZERO);
                if (sent.minus(elapsed).exceeds(delay) && spans[i].equals(shortest)) {
                    delay = sent.minus(elapsed);
                    worst = new WorstArrival(i, BigInteger.valueOf(k));
                }
                backlog = backlog.max(data.minus(deliveredBefore(elapsed)));
                spans[i] = spans[i].plus(gaps.get((i + k) % gaps.size()));
            }
        }
    }

    Time delay() {
        return delay;
    }

    Size backlog() {
        return backlog;
    }

    WorstArrival worstArrival() {
        return worst;
    }

    private Time timeToSend(Size data) {
        long grants = whole(data.ratioTo(server.grant()).ceil());
        Size last = data.minus(server.grant().times(grants - 1));
        return waitFor(grants).plus(intoGrant(last));
    }

    private Size deliveredBefore(Time time) {
        long grant = Math.max(
                1,
                (whole(time.ratioTo(server.period()).floor()) - 2)
                        * server.starts().size());
        while (time.exceeds(waitFor(grant).plus(intoGrant(server.grant())))) {
            grant++;
        }
        Time into = time.minus(waitFor(grant));
        Size part = Size.ZERO;
        if (server.coding().isPresent()) {
            while (into.exceeds(intoGrant(part.plus(Size.ofBytes(1))))) {
                part = part.plus(Size.ofBytes(1));
            }
        } else if (server.form() != Form.EDGE) {
            part = server.lineRate().during(into.minus(intoGrant(Size.ZERO))).max(Size.ZERO);
        }
        return server.grant().times(grant - 1).plus(part);
    }

    private Time waitFor(long grants) {
        List<Time> starts = server.starts();
        Time longest = Time.ZERO;
        for (int missed = 0; missed < starts.size(); missed++) {
            long index = missed + grants;
            Time start = starts.get((int) (index % starts.size()))
                    .plus(server.period().times(index / starts.size()));
            longest = longest.max(start.minus(starts.get(missed)));
        }
        return longest;
    }

    private Time intoGrant(Size bytes) {
        return switch (server.form()) {
            case EDGE -> Time.ZERO;
            case WINDOW -> bytes.minus(server.grant()).at(server.lineRate());
            case GATED -> Line.sentBy(server, bytes.plus(server.overhead())).at(server.lineRate());
        };
    }

    private static long whole(Rational value) {
        return value.longValueExact();
    }
}
