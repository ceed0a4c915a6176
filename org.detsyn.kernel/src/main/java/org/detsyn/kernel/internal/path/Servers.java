package org.detsyn.kernel.internal.path;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Coding;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Server;
import org.detsyn.kernel.internal.queue.Shared;
import org.detsyn.kernel.internal.queue.Slotted;

/** The servers that may be in force at one hop, reduced to what the transition proof needs of them. */
sealed interface Servers {
    /** The server of the steady queue that stands in for them all. */
    Server steady();

    /** How much later than the steady queue the real one may deliver. */
    Time lag();

    /** The size that is as much work for the steady server as this step's arrival is for its own. */
    Size equivalent(Hop step);

    /** A time before which the last byte of an arrival cannot leave, whichever servers it meets. */
    Time leastDelay(Size size);

    /** Empty unless all are shared ports, or all are slotted and differ only in grants that carry something. */
    static Optional<Servers> of(List<Hop> steps) {
        if (steps.stream().anyMatch(Servers::isStarved)) {
            return Optional.empty();
        }
        Optional<Servers> all = Optional.of(of(steps.get(0).server()));
        for (Hop step : steps.subList(1, steps.size())) {
            all = all.flatMap(servers -> servers.with(step.server()));
        }
        return all;
    }

    private static boolean isStarved(Hop step) {
        return step.arrival().signum() > 0
                && step.server() instanceof Slotted slotted
                && slotted.grant().signum() <= 0;
    }

    private static Servers of(Server server) {
        if (server instanceof Slotted slotted) {
            return new Grants(slotted, slotted.grant(), slotted.grant().plus(slotted.overhead()));
        }
        Shared port = (Shared) server;
        return new Ports(port, port.lineRate());
    }

    Optional<Servers> with(Server other);

    /** The same servers, with a steady one that need stand in only for arrivals of these steps. */
    Servers serving(List<Hop> steps);

    /** Work is measured in grants. {@code steady} has the largest grant and the largest overhead. */
    record Grants(Slotted steady, Size smallest, Size smallestWhole) implements Servers {
        @Override
        public Optional<Servers> with(Server other) {
            if (!(other instanceof Slotted next)
                    || !next.withGrant(steady.grant(), steady.overhead()).equals(steady)) {
                return Optional.empty();
            }
            return Optional.of(new Grants(
                    steady.withGrant(
                            steady.grant().max(next.grant()), steady.overhead().max(next.overhead())),
                    smallest.min(next.grant()),
                    smallestWhole.min(next.grant().plus(next.overhead()))));
        }

        /** Their data reaches no further into a burst than their largest grant, though the burst may go on. */
        @Override
        public Servers serving(List<Hop> steps) {
            Size own = steps.stream()
                    .map(step -> ((Slotted) step.server()).grant())
                    .reduce(Size::max)
                    .orElseThrow();
            Size beyond = steady.grant().minus(own);
            Optional<Coding> longer = steady.coding()
                    .map(code -> new Coding(
                            code.blockData(),
                            code.blockParity(),
                            code.prefix(),
                            code.suffix().plus(beyond)));
            return new Grants(steady.withGrant(own, steady.overhead()).withCoding(longer), smallest, smallestWhole);
        }

        /** A busy period may open as the shortest window closes, and end in the longest. */
        @Override
        public Time lag() {
            return steady.form() == Form.WINDOW ? steady.grant().minus(smallest).at(steady.lineRate()) : Time.ZERO;
        }

        @Override
        public Size equivalent(Hop step) {
            Size grant = ((Slotted) step.server()).grant();
            if (step.arrival().signum() == 0 || grant.equals(steady.grant())) {
                return step.arrival();
            }
            return steady.grant().times(step.arrival().ratioTo(grant));
        }

        /** A shorter grant ends its last block sooner, so blocks count only if the grant never changes. */
        @Override
        public Time leastDelay(Size size) {
            if (smallestWhole.equals(steady.grant().plus(steady.overhead()))) {
                return steady.leastDelay(size);
            }
            return steady.withCoding(Optional.empty()).leastDelay(size);
        }
    }

    /** Work is measured in bytes. {@code steady} has the slowest line and the longest blocking. */
    record Ports(Shared steady, Rate fastest) implements Servers {
        @Override
        public Optional<Servers> with(Server other) {
            // Each step's buckets hold only while it is in force, so differing buckets bound nothing across a change.
            if (!(other instanceof Shared next)
                    || !next.higher().equals(steady.higher())
                    || !next.peer().equals(steady.peer())) {
                return Optional.empty();
            }
            Shared slowest = new Shared(
                    steady.lineRate().min(next.lineRate()),
                    steady.blocking().max(next.blocking()),
                    steady.higher(),
                    steady.peer());
            return Optional.of(new Ports(slowest, fastest.max(next.lineRate())));
        }

        @Override
        public Servers serving(List<Hop> steps) {
            return this;
        }

        @Override
        public Time lag() {
            return Time.ZERO;
        }

        @Override
        public Size equivalent(Hop step) {
            return step.arrival();
        }

        @Override
        public Time leastDelay(Size size) {
            return fastest.signum() == 0 ? Time.ZERO : size.at(fastest);
        }
    }
}
