package org.detsyn.generator.internal.adapters

import org.detsyn.synthesis.internal.contract.Regime

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class RegimeTemplate {
    def static CharSequence render(Project project) '''
        /** The patterns of traffic that the client declared. */
        public enum Regime {
            «FOR regime : project.regimes»
                /**
                 * «regime.name.text». «regime.doc.text» «regime.demands»
                «FOR fact : project.clientFacts(regime.name)»
                    * <br>«fact.cited»
                «ENDFOR»
                 */
                «project.regimeConstant(regime.name)»(«project.regimes.indexOf(regime)», «regime.name.quoted», «regime.smallest.bytes.ceil.whole», «regime.largest.bytes.floor.whole»)«IF regime === project.regimes.lastOrNull»;«ELSE»,«ENDIF»
            «ENDFOR»

            private final int code;
            private final String cardName;
            private final long smallest;
            private final long largest;

            Regime(int code, String cardName, long smallest, long largest) {
                this.code = code;
                this.cardName = cardName;
                this.smallest = smallest;
                this.largest = largest;
            }

            /** Its number on the wire. */
            public int code() {
                return code;
            }

            /** Its name on the Card. */
            public String cardName() {
                return cardName;
            }

            /** The fewest bytes in one arrival. */
            public long smallest() {
                return smallest;
            }

            /** The most bytes in one arrival. */
            public long largest() {
                return largest;
            }
        }
    '''

    def private static String demands(Regime regime) {
        val required = regime.requirements
        val demands = #[
            required.latency.map["a latency of at most " + shown].orElse(""),
            required.jitter.map["a jitter of at most " + shown].orElse(""),
            required.throughput.map["a throughput of at least " + shown].orElse(""),
            if (required.lossless) "no loss" else ""
        ].reject[empty]
        demands.join("It requires ", ", and ", ".")[it]
    }
}
