package org.detsyn.kernel.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Draws;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Line;
import org.detsyn.kernel.internal.queue.Shared;
import org.detsyn.kernel.internal.queue.Slotted;

/**
 * Moves bytes through a path one by one, at random phases, with sizes and grants that change as the transition
 * invariant allows. It shares no formula with the bounds.
 */
final class Simulation {
    /** Keeps an arrival just clear of a tie with a grant, on either side. */
    private static final Time HAIR = Time.ofNanos(1);

    /** An arrival, and the step whose sizes and grants it has. */
    record Arrival(Time instant, List<Hop> step) {}

    private record Octet(int arrival, Time time) {}

    private final Draws draws;
    private final List<Arrival> arrivals;
    private final List<List<Hop>> table;
    private final Time[] latencies;
    /** By hop and arrival: the backlog just after any byte of the arrival joins it. */
    private final List<long[]> backlogs = new ArrayList<>();

    /** What is left of a byte that a closing window cut. */
    private Size unsent = Size.ofBytes(1);

    Simulation(Draws draws, List<Arrival> arrivals, List<List<Hop>> table) {
        this.draws = draws;
        this.arrivals = arrivals;
        this.table = table;
        List<Octet> bytes = new ArrayList<>();
        for (int a = 0; a < arrivals.size(); a++) {
            bytes.addAll(Collections.nCopies(size(a, 0), new Octet(a, arrivals.get(a).instant)));
        }
        for (int hop = 0; hop < table.get(0).size(); hop++) {
            List<Time> left =
                    table.get(0).get(hop).server() instanceof Shared port ? send(bytes, port) : grant(bytes, hop);
            backlogs.add(backlog(bytes, left));
            bytes = forward(left, hop);
        }
        latencies = new Time[arrivals.size()];
        bytes.forEach(b -> latencies[b.arrival] = b.time.minus(arrivals.get(b.arrival).instant));
    }

    /** An actual instant for a nominal one: on time, as late as can be, or between; never before {@code previous}. */
    static Time late(Draws draws, Time nominal, Time jitter, Time previous) {
        Rational share = Rational.of(Math.max(0, Math.min(4, draws.between(-4, 8))), 4);
        return nominal.plus(jitter.times(share)).max(previous);
    }

    Time latency(int arrival) {
        return latencies[arrival];
    }

    Size backlog(int hop, int arrival) {
        return Size.ofBytes(backlogs.get(hop)[arrival]);
    }

    private int size(int arrival, int hop) {
        return (int) arrivals.get(arrival).step.get(hop).arrival().bytes().longValueExact();
    }

    /** Greedy cross traffic: whenever the client finds the port idle, the buckets release all that they have saved. */
    private List<Time> send(List<Octet> bytes, Shared port) {
        List<Time> left = new ArrayList<>();
        Time free = bytes.get(0).time.minus(Draws.time(1_000_000));
        Time previous = free;
        Rate rate = port.lineRate().minus(port.higher().rate());
        for (Octet b : bytes) {
            Size ahead = port.peer().rate().during(b.time.minus(previous));
            if (b.time.exceeds(free.plus(ahead.at(rate)))) {
                Time idle = b.time.minus(free);
                Size higher = port.higher().burst().min(port.higher().rate().during(idle));
                Size blocking = port.blocking();
                ahead = ahead.min(port.peer().burst()).plus(higher).plus(blocking);
                free = b.time;
            }
            free = free.plus(ahead.plus(Size.ofBytes(1)).at(rate));
            previous = b.time;
            left.add(free);
        }
        return left;
    }

    private List<Time> grant(List<Octet> bytes, int hop) {
        Slotted any = (Slotted) table.get(0).get(hop).server();
        Time phase = phase(any);
        List<Time> left = new ArrayList<>();
        for (long n = 0; left.size() < bytes.size(); n++) {
            int count = any.starts().size();
            Time start =
                    phase.plus(any.period().times(n / count)).plus(any.starts().get((int) (n % count)));
            serve(bytes, left, start, inForce(hop, bytes.get(left.size()).arrival, start));
        }
        return left;
    }

    /** Before any arrival, and often such that arrivals just miss or just catch a grant. */
    private Time phase(Slotted server) {
        Time phase = server.period().times(Rational.of(-draws.between(2, 40))).minus(Draws.time(draws.between(0, 24)));
        if (server.form() == Form.WINDOW && draws.oneIn(2)) {
            phase = phase.minus(server.grant().at(server.lineRate()));
        }
        return draws.oneIn(4) ? phase.plus(HAIR) : phase;
    }

    /** Some step's server, whose grant is at least that of every arrival that it could serve. */
    private Slotted inForce(int hop, int oldest, Time start) {
        List<Slotted> allowed = table.stream()
                .map(step -> (Slotted) step.get(hop).server())
                .filter(server -> suffices(server, hop, oldest, start))
                .sorted(Comparator.comparing(Slotted::grant))
                .toList();
        return allowed.get(draws.oneIn(4) ? draws.between(0, allowed.size() - 1) : 0);
    }

    private boolean suffices(Slotted server, int hop, int oldest, Time start) {
        Time closes = server.form() == Form.WINDOW ? start.plus(server.duration()) : start;
        return arrivals.stream()
                .skip(oldest)
                .takeWhile(arrival -> !arrival.instant.exceeds(closes))
                .noneMatch(arrival ->
                        ((Slotted) arrival.step.get(hop).server()).grant().exceeds(server.grant()));
    }

    /** The overhead is either lost, at the start of a gated grant and the end of a window, or it carries data. */
    private void serve(List<Octet> bytes, List<Time> left, Time start, Slotted server) {
        Size lost = draws.oneIn(4) ? Size.ZERO : server.overhead();
        Size room = server.grant().plus(server.overhead()).minus(lost);
        if (server.form() == Form.WINDOW) {
            stream(bytes, left, start, start.plus(room.at(server.lineRate())), server.lineRate());
            return;
        }
        for (int y = 1;
                !Size.ofBytes(y).exceeds(room)
                        && left.size() < bytes.size()
                        && start.exceeds(bytes.get(left.size()).time);
                y++) {
            left.add(
                    server.form() == Form.EDGE
                            ? start
                            : start.plus(Line.sentBy(server, lost.plus(Size.ofBytes(y)))
                                    .at(server.lineRate())));
        }
    }

    private void stream(List<Octet> bytes, List<Time> left, Time opens, Time closes, Rate rate) {
        Time now = opens;
        while (left.size() < bytes.size()) {
            now = now.max(bytes.get(left.size()).time);
            Size room = rate.during(closes.minus(now)).max(Size.ZERO);
            if (unsent.exceeds(room)) {
                unsent = unsent.minus(room);
                return;
            }
            now = now.plus(unsent.at(rate));
            unsent = Size.ofBytes(1);
            left.add(now);
        }
    }

    /** Packets go on whole. Where the framing changes, the next hop's bytes come at random times that could be true. */
    private List<Octet> forward(List<Time> left, int hop) {
        List<Octet> next = new ArrayList<>();
        int first = 0;
        Time previous = left.get(0).minus(Draws.time(1));
        for (int a = 0; a < arrivals.size(); a++) {
            Hop own = arrivals.get(a).step.get(hop);
            int size = size(a, hop);
            int nextSize = hop + 1 < table.get(0).size() ? size(a, hop + 1) : size;
            int frame = (int) own.frame().orElseThrow().bytes().longValueExact();
            Time fixed = draws.oneIn(2) ? own.after().least() : own.after().most();
            for (int y = 0; y < nextSize; y++) {
                int needs = nextSize == size
                        ? Math.min(size, (y / frame + 1) * frame)
                        : y + 1 == nextSize ? size : draws.between(1, size);
                previous = previous.max(left.get(first + needs - 1).plus(fixed));
                next.add(new Octet(a, previous));
            }
            first += size;
        }
        return next;
    }

    private long[] backlog(List<Octet> bytes, List<Time> left) {
        long[] most = new long[arrivals.size()];
        int gone = 0;
        for (int i = 0; i < bytes.size(); i++) {
            while (bytes.get(i).time.exceeds(left.get(gone))) {
                gone++;
            }
            most[bytes.get(i).arrival] = Math.max(most[bytes.get(i).arrival], i + 1L - gone);
        }
        return most;
    }
}
