package org.detsyn.generator.internal.adapters

import org.detsyn.synthesis.internal.contract.Offsets
import org.detsyn.synthesis.internal.contract.Service
import org.detsyn.synthesis.internal.contract.Step
import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class GuaranteeTemplate {
    /** Half of the longest string constant that Java allows. */
    static val BLOCK_CHARACTERS = 32_000

    def static CharSequence render(Project project, Variant variant) '''
        «val guarantee = variant.guarantee»
        /**
         * What the carrier commits to in the variant «variant.name.text», with the mechanism «guarantee.mechanism.text». «guarantee.oracle.map["Verified by " + text + "."].orElse("<b>Unverified:</b> no oracle has checked it.")»
         *
         * <p>Every number here was synthesized from these facts, and holds only while they do:
         *
        «FOR fact : variant.facts»
            * <br>«fact.cited»
        «ENDFOR»
         */
        final class «project.offerType(variant)» {
            «IF guarantee.offsets.present»
                /** In nanoseconds from the onset, rounded down. «guarantee.offsets.get.heavier.evidence» */
                private static final long HEAVIER_OFFSET = «guarantee.offsets.get.heavier.value.nanosDown»;

                /** In nanoseconds from the onset, rounded up. «guarantee.offsets.get.lighter.evidence» */
                private static final long LIGHTER_OFFSET = «project.lighterOffset(guarantee.offsets.get).nanosUp»;

            «ENDIF»
            /** The fact clockError in nanoseconds, rounded up. The offsets allow for it. */
            private static final long CLOCK_ERROR = «guarantee.clockError.nanosUp»;

            /** Each queue's buffer times the period of its grants, in bytes and nanoseconds. */
            private static final double FULL_BUFFERS = «Capacity.fullBuffers(variant)»;

            /** The most tenants that the contract covers, if their slots fit. */
            private static final int MAX_TENANTS = «Capacity.maxTenants(guarantee).whole»;

            /** The deployments that synthesis found the guarantee to hold for. */
            private static final List<Offer.Limit> ENVELOPE = List.of(«FOR limit : guarantee.envelope SEPARATOR ","»
                    «"        "»new Offer.Limit(«project.parameters.map[name].indexOf(limit.parameter)», «limit.parameter.quoted», «limit.high.dimension.unit.quoted», «limit.low.magnitude.fraction», «limit.high.magnitude.fraction»)«ENDFOR»);

            static final Offer<Configuration> OFFER = new Offer<>(
                    ContractTerms.TERMS,
                    Variant.«project.variantConstant(variant)».code(),
                    ENVELOPE,
                    MAX_TENANTS,
                    new Offer.Timing(«IF guarantee.offsets.present»HEAVIER_OFFSET, LIGHTER_OFFSET«ELSE»0, 0«ENDIF», CLOCK_ERROR, FULL_BUFFERS),
                    new StepTable<>(
                            ContractTerms.TERMS, Stream.of(Regime.values()).map(«project.offerType(variant)»::steps).toList()));

            private «project.offerType(variant)»() {}

            private static Configuration configuration(List<Fraction> values) {
                return new Configuration(Control.of(values.get(0))«FOR control : project.controls», «variant.argument(control)»«ENDFOR»);
            }

            /** Each line is the largest size served, the grant, the occupancy«FOR control : Project.controlsOf(variant).keySet», «control.text»«ENDFOR». */
            private static List<StepTable.Step<Configuration>> steps(Regime regime) {
                return switch (regime) {
                    «FOR service : project.services(variant)»
                        «IF service.admitted»
                            /* The latency is at most «service.latency.about». */
                            case «project.regimeConstant(service.regime)» -> StepTable.parse(«project.offerType(variant)»::configuration«FOR block : service.blocks», """
                                    «block.join("\n")»
                                    """«ENDFOR»);
                        «ELSE»
                            /* Not admitted: «service.refusal.get.text» */
                            case «project.regimeConstant(service.regime)» -> List.of();
                        «ENDIF»
                    «ENDFOR»
                };
            }
        }
    '''

    def private static String evidence(Offsets.Offset offset) {
        val edge = offset.measuredEdge.map[" The oracle found the edge of the safe set near " + about + "."].orElse("")
        (if (offset.proved) "The kernel proved it." else "It is measured, not proved.") + edge
    }

    def private static String argument(Variant variant, Project.Member control) {
        val column = Project.controlsOf(variant).keySet.toList.indexOf(control.name) + 1
        val value = '''Control.of(values.get(«column»))'''
        if (control.universal) value else if (column > 0) '''Optional.of(«value»)''' else "Optional.empty()"
    }

    def private static blocks(Service service) {
        val lines = service.steps.map[line].clone.toList
        val perBlock = Math.max(1, BLOCK_CHARACTERS / lines.map[length + 1].max)
        (0 .. (lines.size - 1) / perBlock).map[lines.subList(it * perBlock, Math.min(lines.size, (it + 1) * perBlock))]
    }

    def private static String line(Step step) {
        val controls = step.controls.entrySet.sortBy[key].map[value.magnitude]
        (#[step.largestSize.bytes.floor, step.grant.bytes, step.occupancy] + controls).join(" ")
    }
}
