package org.detsyn.generator.internal.adapters

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class ClientAdapterTemplate {
    def static CharSequence render(Project project) '''
        /**
         * The client's adapter for «project.parties»; {@code ContractTerms} states the contract. «project.boundary.declaration.doc.text»
         *
        «IF project.dynamic»
            * <p>Start a thread on {@link #run}, {@link #register}, wait for the status {@code REGISTERED}, then announce the first regime and every change. The listener hears each verdict before its onset. Only {@code ACKNOWLEDGED} is a promise.
            *
            * <p>An arrival takes the size in force at its nominal instant. The pattern of gaps runs on across a change of size. On a change to a regime with other gaps, the old regime's last gap must run out before the new one's first arrival.
        «ELSE»
            * <p>Start a thread on {@link #run}, {@link #register} one regime, and send once the status is {@code REGISTERED} and the carrier's network has taken up the configuration.
        «ENDIF»
        «IF !project.boundary.verified»
            *
            * <p><b>This contract is unverified:</b> no oracle has checked its bounds.
        «ENDIF»
         */
        public final class ClientAdapter extends Client {
            /** The carrier assigns the tenant's number, and holds the same key. */
            public ClientAdapter(int tenant, Key key, Transport transport, PtpClock clock, Listener listener) {
                super(ContractTerms.TERMS, tenant, key, transport, clock, listener);
            }

            «IF project.dynamic»«project.announcing»«ELSE»«project.registering»«ENDIF»
            «IF project.relayed»

                «forwarding»
            «ENDIF»
        }
    '''

    def private static announcing(Project project) '''
        /** Asks the carrier to admit a deployment. Doing so again voids what was announced. */
        public void register(Deployment deployment) {
            open(deployment.registration());
        }

        /** The first onset allowed at this moment. Add a little, since the clock moves on before you announce. */
        public long earliestOnset() {
            return firstAllowedOnset();
        }

        /**
         * Announces arrivals of so many bytes from the onset on, and returns the sequence number that the verdict will have.
         *
         * @throws RefusedException if the size, the lead or the spacing is outside the declaration
         * @throws IllegalStateException unless the status is {@code REGISTERED}
         */
        public long announce(Regime regime, long size, long onset) {
            return submit(regime.code(), size, onset);
        }
        «FOR state : project.states»

            /** Announces the traffic that a state produces, as {@link #announce(Regime, long, long)} does. */
            public long announce(«project.stateType(state)» state, long onset) {
                return announce(state.regime(), state.size(), onset);
            }
        «ENDFOR»
    '''

    def private static registering(Project project) '''
        /** Asks the carrier to serve one regime, at any of its sizes. Doing so again replaces it. */
        public void register(Deployment deployment, Regime regime) {
            register(deployment, regime, regime.largest());
        }

        /** Asks the carrier to serve one regime, with arrivals of at most so many bytes. */
        public void register(Deployment deployment, Regime regime, long size) {
            if (!ContractTerms.TERMS.declares(regime.code(), size)) {
                throw new IllegalArgumentException(size + " B is outside the declared sizes of " + regime);
            }
            open(deployment.registration(regime, size));
        }
        «FOR state : project.states»

            /** Asks the carrier to serve the traffic that a state produces. */
            public void register(Deployment deployment, «project.stateType(state)» state) {
                register(deployment, state.regime(), state.size());
            }
        «ENDFOR»
    '''

    def private static forwarding() '''
        /** For the relay: passes on a change that the previous carrier acknowledged, however little lead remains. */
        public void forward(Regime regime, long size, long onset) {
            pass(regime.code(), size, onset);
        }

        /** For the relay: has the carrier hold its heaviest configuration until the next change. */
        public void forwardUnknown(long onset) {
            pass(Message.NO_REGIME, 0, onset);
        }

        /** For the relay: every change with an onset before this instant has been passed on. */
        public void forwardHorizon(long horizon) {
            limitHorizon(horizon);
        }
    '''
}
