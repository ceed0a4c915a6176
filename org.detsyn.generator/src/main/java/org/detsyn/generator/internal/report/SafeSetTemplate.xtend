package org.detsyn.generator.internal.report

import java.util.List
import java.util.Optional
import org.detsyn.kernel.internal.quantity.Time
import org.detsyn.synthesis.internal.contract.Offsets
import org.detsyn.synthesis.internal.study.SafeSet

import static extension org.detsyn.generator.internal.report.Prose.*

package class SafeSetTemplate {
    def static CharSequence render(List<Case<SafeSet>> cases) '''
        <p>An instant is safe if a change applied then keeps every requirement, and the queue is back within its bound before
        the next may come. A <i>proved</i> offset t* holds for every phase, every pair of sizes and any sequence of changes, anywhere
        in the envelope. The <i>measured edge</i> is the last safe instant that the oracle's search found over several pairs
        of loads, in the requested deployment. The marks are quicker runs of the widest change alone, which may hold beyond that edge.</p>
        «PageTemplate.figures(cases.map[SafeSetFigures.againstLead(it)])»
        «PageTemplate.figures(cases.map[SafeSetFigures.aroundOnset(it)])»
        <table>
        <thead><tr><th>Carrier</th><th>Change</th><th class="n">The contract's t*</th><th>Basis</th><th class="n">Measured edge</th>
        <th class="n">Room to the edge</th><th class="n">Lead to spare</th></tr></thead>
        «FOR shown : cases»
            «val heavier = shown.result.offsets.heavier»
            «val lighter = shown.result.offsets.lighter»
            «row(shown, "heavier", heavier, "by " + heavier.value.noLater, heavier.measuredEdge.map[noLater])»
            «row(shown, "lighter", lighter, "from " + lighter.value.noEarlier, lighter.measuredEdge.map[noEarlier])»
        «ENDFOR»
        </table>
    '''

    def private static CharSequence row(Case<SafeSet> shown, String direction, Offsets.Offset offset, String instant, Optional<String> edge) '''
        «val Optional<Time> room = offset.measuredEdge.map[max(offset.value).minus(min(offset.value))]»
        <tr><td>«shown.label.text»</td><td>«direction»</td><td class="n"><b>«instant»</b></td><td>«ConditionsTemplate.basis(offset)»</td>
        <td class="n">«edge.orElse(NONE)»</td><td class="n">«room.down»</td>
        <td class="n">«shown.result.commitments.lead.plus(offset.value).down»</td></tr>
    '''
}
