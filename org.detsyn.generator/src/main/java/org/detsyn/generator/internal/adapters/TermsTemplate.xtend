package org.detsyn.generator.internal.adapters

import org.detsyn.synthesis.internal.contract.Fingerprint

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class TermsTemplate {
    def static CharSequence render(Project project) '''
        «val boundary = project.boundary»
        «val commitments = boundary.declaration.commitments»
        /**
         * The «IF project.dynamic»dynamic«ELSE»static«ENDIF» contract «project.contract.request.text»: «project.parties», from «boundary.carrier.ingress.text» to «boundary.carrier.egress.text».
         *
        «IF project.dynamic»
            * <p>The client announces each change of {@link Regime} or size at least {@link #LEAD} before its onset, and keeps onsets at least {@link #SPACING} apart. The carrier then holds each regime's requirements, through every change.
        «ELSE»
            * <p>The client registers one {@link Regime} and keeps to it. If the carrier accepts, it holds that regime's requirements.
        «ENDIF»
        «IF !boundary.verified»
            *
            * <p><b>This contract is unverified:</b> no oracle has checked its bounds.
        «ENDIF»
         */
        public final class ContractTerms {
            /** Registration fails unless both sides have the same. */
            public static final String FINGERPRINT = "«Fingerprint.of(boundary)»";

            /** Whether an oracle has checked the contract's bounds. */
            public static final boolean VERIFIED = «boundary.verified»;

            «IF project.dynamic»
                /** In nanoseconds, rounded up. «project.clientFacts("lead").join(" ")[cited]» */
                public static final long LEAD = «commitments.get.lead.nanosUp»;

                /** In nanoseconds, rounded up. «project.clientFacts("spacing").join(" ")[cited]» */
                public static final long SPACING = «commitments.get.spacing.nanosUp»;

            «ENDIF»
            /** All of this, as the adapters read it. */
            public static final Terms TERMS = new Terms(
                    FINGERPRINT,
                    «IF project.dynamic»true, LEAD, SPACING«ELSE»false, 0, 0«ENDIF»,
                    Stream.of(Regime.values())
                            .map(regime -> new Terms.Sizes(regime.smallest(), regime.largest()))
                            .toList());

            private ContractTerms() {}
        }
    '''
}
