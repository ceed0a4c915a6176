package org.detsyn.generator.internal.adapters

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class CarrierAdapterTemplate {
    def static CharSequence render(Project project) '''
        /**
         * The carrier's adapter for «project.parties»; {@code ContractTerms} states the contract. «project.boundary.carrier.doc.text»
         *
         * <p>Implement {@code Controller}, and start a thread on {@link #run}. One adapter serves the tenants of one port.«IF project.dynamic» It calls the controller at each safe instant, and with the heaviest configuration whenever it cannot be sure of what is coming.«ELSE» It calls the controller once for each registration, and again after a restart.«ENDIF»
        «IF !project.boundary.verified»
            *
            * <p><b>This contract is unverified:</b> no oracle has checked its bounds.
        «ENDIF»
         */
        public final class CarrierAdapter extends Carrier<Configuration> {
            /** Throws {@link IOException} if the journal is damaged, in use, or another contract's. */
            public CarrierAdapter(
                    Variant variant, Settings settings, Controller<Configuration> controller, Transport transport, PtpClock clock)
                    throws IOException {
                super(offer(variant), settings, controller, transport, clock);
            }

            /** The envelope, the offsets and the steps of a variant. */
            public static Offer<Configuration> offer(Variant variant) {
                return switch (variant) {
                    «FOR variant : project.boundary.variants»
                        case «project.variantConstant(variant)» -> «project.offerType(variant)».OFFER;
                    «ENDFOR»
                };
            }

            /** The configuration that serves arrivals of so many bytes; absent if the contract does not admit them. */
            public static Optional<Configuration> configuration(Variant variant, Regime regime, long size) {
                StepTable<Configuration> steps = offer(variant).steps();
                int step = steps.stepFor(regime.code(), size);
                return step == StepTable.NONE ? Optional.empty() : Optional.of(steps.get(step).configuration());
            }
        }
    '''
}
