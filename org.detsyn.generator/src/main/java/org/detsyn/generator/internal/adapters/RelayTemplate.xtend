package org.detsyn.generator.internal.adapters

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class RelayTemplate {
    def static CharSequence render(Project previous, Project next) '''
        «val relay = previous.boundary.relay.get»
        /**
         * Passes what «previous.boundary.carrier.name.text» hears from its tenants on to «next.boundary.carrier.name.text». Give it to the former's adapter with {@code Settings.withSuccessor}.
         *
         * <p>The contract allows «relay.delay.shown» for this. The next carrier is promised no more than this one knows, so a fault here makes both hold their heaviest configurations.
         */
        public final class Relay implements Successor {
            /** The least time that traffic spends in «previous.boundary.carrier.name.text», in nanoseconds, rounded down. */
            public static final long ONSET_SHIFT = «relay.onsetShift.nanosDown»;

            /** The next carrier's regimes, by this one's codes. */
            private static final Regime[] REGIMES = {«previous.regimes.join(", ")["Regime." + next.regimeConstant(name)]»};

            private final int tenant;
            private final ClientAdapter next;
            private final Successor others;

            /**
             * Relays one tenant through an adapter that you register with the next carrier and run.
             *
             * @param others the relay of the remaining tenants, or {@code Successor.NONE}
             */
            public Relay(int tenant, ClientAdapter next, Successor others) {
                this.tenant = tenant;
                this.next = next;
                this.others = others;
                next.forwardHorizon(0);
            }

            @Override
            public void change(int source, int regime, long size, long onset) {
                if (source == tenant) {
                    next.forward(REGIMES[regime], size, shifted(onset));
                } else {
                    others.change(source, regime, size, onset);
                }
            }

            @Override
            public void unknownFrom(int source, long onset) {
                if (source == tenant) {
                    next.forwardUnknown(shifted(onset));
                } else {
                    others.unknownFrom(source, onset);
                }
            }

            @Override
            public void knownUntil(int source, long horizon) {
                if (source == tenant) {
                    next.forwardHorizon(shifted(horizon));
                } else {
                    others.knownUntil(source, horizon);
                }
            }

            private static long shifted(long onset) {
                return onset + ONSET_SHIFT;
            }
        }
    '''
}
