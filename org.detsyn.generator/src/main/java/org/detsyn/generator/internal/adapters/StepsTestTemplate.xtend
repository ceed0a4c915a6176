package org.detsyn.generator.internal.adapters

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class StepsTestTemplate {
    def static CharSequence render(Project project) '''
        /** The adapter's map from size to configuration. */
        class StepsTest {
            @Test
            void givesTheContractsGrantAtBothEndsOfEachRegime() {
                «FOR variant : project.boundary.variants»
                    «FOR i : 0 ..< project.regimes.size»
                        «val service = project.services(variant).get(i)»
                        «val regime = project.regimes.get(i)»
                        «FOR size : newLinkedHashSet(regime.smallest, regime.largest)»
                            assertEquals(«IF service.admitted»Optional.of(«service.stepFor(size).grant.bytes.fraction»)«ELSE»Optional.empty()«ENDIF», grant(Variant.«project.variantConstant(variant)», Regime.«project.regimeConstant(regime.name)», «size.bytes.whole»));
                        «ENDFOR»
                    «ENDFOR»
                «ENDFOR»
            }

            @Test
            void servesNothingOutsideTheDeclaration() {
                for (Variant variant : Variant.values()) {
                    for (Regime regime : Regime.values()) {
                        assertEquals(Optional.empty(), grant(variant, regime, regime.smallest() - 1));
                        assertEquals(Optional.empty(), grant(variant, regime, regime.largest() + 1));
                    }
                }
            }

            private static Optional<Fraction> grant(Variant variant, Regime regime, long size) {
                return CarrierAdapter.configuration(variant, regime, size).map(found -> found.grant().exact());
            }
        }
    '''
}
