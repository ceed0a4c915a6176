package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.study.GrantFamily

import static extension org.detsyn.generator.internal.report.Prose.*

package class GrantsTemplate {
    def static CharSequence render(List<Case<List<GrantFamily>>> cases) '''
        <p>The floor is the least grant at which the kernel finds the queue stable. A grant above it costs efficiency, and may
        lower the bound. These are steady bounds, so the contract may need more than the first grant that meets the deadline: for its
        other requirements, or to stay safe through a change.</p>
        «PageTemplate.figures(cases.flatMap[EfficiencyFigures.families(it)])»
        <table>
        <thead><tr><th>Carrier</th><th>Arrivals</th><th class="n">Floor</th><th class="n">Bound there</th>
        <th class="n">The contract's grant</th><th class="n">Above the floor</th><th class="n">Bound there</th></tr></thead>
        «FOR shown : cases»
            «FOR it : shown.result»
                «val floor = members.get(0)»
                <tr><td>«shown.label.text»</td><td>«regime.text» at «size.down»</td><td class="n">«floor.grant.up»</td><td class="n">«floor.bound.up»</td>
                <td class="n">«chosen.grant.up»</td><td class="n">«chosen.headroom.percent»</td><td class="n">«chosen.bound.up»</td></tr>
            «ENDFOR»
        «ENDFOR»
        </table>
    '''
}
