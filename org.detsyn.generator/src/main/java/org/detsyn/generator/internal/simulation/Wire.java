package org.detsyn.generator.internal.simulation;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Transport;

/** The network between one client and its carrier, on the virtual clock. */
final class Wire {
    final End client = new End();
    final End carrier = new End();

    private final PtpClock clock;
    private final SplittableRandom random;
    private final long delay;
    private final long longestDetour;
    private Faults faults = Faults.NONE;
    private long sent;

    /** A datagram that is reordered or repeated takes up to {@code longestDetour} more than {@code delay}. */
    Wire(PtpClock clock, SplittableRandom random, long delay, long longestDetour) {
        this.clock = clock;
        this.random = random;
        this.delay = delay;
        this.longestDetour = longestDetour;
    }

    void inject(Faults injected) {
        faults = injected;
    }

    long delay() {
        return delay;
    }

    long sent() {
        return sent;
    }

    /** One end. It outlives the adapter that uses it, as a port does. */
    final class End implements Transport {
        private final PriorityQueue<Datagram> inbound =
                new PriorityQueue<>(Comparator.comparingLong(Datagram::arrival).thenComparingLong(Datagram::number));

        long nextArrival() {
            return inbound.isEmpty() ? PtpClock.NEVER : inbound.element().arrival();
        }

        /** Loses what has arrived while nothing was listening. */
        void discardArrived() {
            inbound.removeIf(datagram -> datagram.arrival() < clock.now());
        }

        @Override
        public boolean receive(ByteBuffer into) {
            if (nextArrival() > clock.now()) {
                return false;
            }
            into.put(inbound.remove().content().duplicate());
            return true;
        }

        @Override
        public void send(ByteBuffer datagram) {
            ByteBuffer content =
                    ByteBuffer.allocate(datagram.remaining()).put(datagram).flip();
            End other = this == client ? carrier : client;
            sent++;
            if (!happens(faults.loss())) {
                other.inbound.add(travel(content, happens(faults.reordering())));
                if (happens(faults.duplication())) {
                    other.inbound.add(travel(content, true));
                }
            }
        }

        @Override
        public void close() {}
    }

    private Datagram travel(ByteBuffer content, boolean detour) {
        return new Datagram(content, clock.now() + delay + (detour ? random.nextLong(longestDetour + 1) : 0), sent);
    }

    private boolean happens(double chance) {
        return random.nextDouble() < chance;
    }

    private record Datagram(ByteBuffer content, long arrival, long number) {}
}
