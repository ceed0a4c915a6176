package org.detsyn.generator.internal.adapters

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class ConfigurationTemplate {
    def static CharSequence render(Project project) '''
        /**
         * What the controller sets for one tenant. Where the hardware cannot take an exact value, round it up.
         *
         * @param grant the bytes a period that the controls yield, without coding and burst overhead; zero if none are reserved
        «FOR control : project.controls»
            * @param «control.identifier» the control «control.name.text», «control.example.dimension.inUnit»«IF !control.universal»; absent in a variant whose mechanism lacks it«ENDIF»
        «ENDFOR»
         */
        public record Configuration(Control grant«FOR control : project.controls», «IF control.universal»Control«ELSE»Optional<Control>«ENDIF» «control.identifier»«ENDFOR») {}
    '''
}
