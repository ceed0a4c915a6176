package org.detsyn.generator.internal.adapters

import org.detsyn.synthesis.internal.contract.ClientState

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class StateTemplate {
    def static CharSequence render(Project project, ClientState state) '''
        /**
         * The client's state «state.name.text». «state.doc.text» Only the regime and the size that follow from it reach the carrier.
         *
        «FOR input : state.inputs»
            * @param «state.member(input)» «input.doc.text» From «input.low.toString.text» to «input.high.toString.text», given «IF input.low.dimension.unit.empty»as «ENDIF»«input.low.dimension.inUnit».
        «ENDFOR»
         */
        public record «project.stateType(state)»(«state.inputs.join(", ")['''«IF whole()»long«ELSE»Fraction«ENDIF» «state.member(it)»''']») {
            «IF !state.inputs.empty»
                /** Throws {@link IllegalArgumentException} for a value outside its declared range. */
                public «project.stateType(state)» {
                    «FOR input : state.inputs»
                        if («state.outside(input)») {
                            throw new IllegalArgumentException(«(input.name + " must be in " + input.low.magnitude + " .. " + input.high.magnitude + ", not ").quoted» + «state.member(input)»);
                        }
                    «ENDFOR»
                }

            «ENDIF»
            /** The regime that this state produces. */
            public Regime regime() {
                return Regime.«project.regimeConstant(state.regime)»;
            }

            /** The bytes of one arrival, computed exactly and rounded up. */
            public long size() {
                return «state.size.expression[name | state.exact(state.inputs.findFirst[it.name == name])]».roundedUp();
            }
        }
    '''

    def private static String member(ClientState state, ClientState.Input input) {
        Project.inputMember(state, input.name)
    }

    def private static String exact(ClientState state, ClientState.Input input) {
        if (input.whole()) '''Fraction.of(«state.member(input)»)''' else state.member(input)
    }

    def private static String outside(ClientState state, ClientState.Input input) {
        val member = state.member(input)
        if (input.whole())
            '''«member» < «input.low.magnitude.ceil.whole» || «member» > «input.high.magnitude.floor.whole»'''
        else
            '''!«member».within(«input.low.magnitude.fraction», «input.high.magnitude.fraction»)'''
    }
}
