package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.contract.Guarantee
import org.detsyn.synthesis.internal.contract.Offsets
import org.detsyn.synthesis.internal.contract.Regime
import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.report.Prose.*

package class ConditionsTemplate {
    def static CharSequence render(List<Case<Variant>> cases) '''
        <h3>Provided that</h3>
        <table class="conditions">
        «FOR boundary : cases.map[it.boundary].toSet»
            «val own = cases.filter[it.boundary === boundary].toList»
            «IF own.size < cases.size»<tr class="group"><th colspan="2">«boundary.carrier.name.text»</th></tr>«ENDIF»
            «FOR regime : boundary.declaration.regimes.filter[regime|own.exists[guarantee.service(regime.name).admitted]]»
                <tr><th>«regime.name.text» keeps to</th><td>«traffic(regime)»</td></tr>
            «ENDFOR»
            «IF boundary.dynamic»
                «val commitments = boundary.declaration.commitments.get»
                <tr><th>Each change is announced</th><td>at least «commitments.lead.up» before its onset, and onsets are at
                least «commitments.spacing.up» apart</td></tr>
                «FOR shown : own»<tr><th>«shown.label.text» applies</th><td>«timing(shown.guarantee)»</td></tr>«ENDFOR»
            «ENDIF»
            «FOR shown : own.filter[!guarantee.envelope.empty]»
                <tr><th>«shown.label.text» is deployed with</th>
                <td>«shown.guarantee.envelope.map[parameter.text + " " + range].listed»</td></tr>
            «ENDFOR»
        «ENDFOR»
        </table>
    '''

    def private static CharSequence traffic(Regime it) '''
        «val shortest = gaps.min»
        «val longest = gaps.max»
        arrivals of «sizes»,«IF largest.exceeds(packet)» in packets of at most «packet.down»,«ENDIF»
        «IF shortest == longest»every «shortest.up»«ELSE»on its pattern of «gaps.size» gaps («shortest.down» to «longest.up»)«ENDIF»,
        each «IF jitter.signum == 0»on time«ELSE»at most «jitter.down» late«ENDIF»
    '''

    def private static CharSequence timing(Guarantee it) '''
        «val both = offsets.get»
        «IF services.flatMap[steps].map[controls].toSet.size == 1»
            one configuration throughout, so no change needs timing
        «ELSE»
            a heavier change by <b>«both.heavier.value.noLater»</b> («basis(both.heavier)») and a lighter one from
            <b>«both.lighter.value.noEarlier»</b> («basis(both.lighter)»), with clocks at most «clockError.down» apart
        «ENDIF»
    '''

    def static String basis(Offsets.Offset offset) {
        if (offset.proved) "proved" else "measured only"
    }
}
