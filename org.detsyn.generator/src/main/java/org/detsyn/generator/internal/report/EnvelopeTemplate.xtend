package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.study.Coverage

import static extension org.detsyn.generator.internal.report.Prose.*

package class EnvelopeTemplate {
    def static CharSequence render(List<Case<Coverage>> cases) '''
        <p>The deployments in which this contract's table of grants holds. The envelope is a box around the requested
        deployment, with every step bounded at each corner. Each mark is the kernel's view of the table's first, last and hardest
        steps, with any parameter that is not drawn as requested. A deployment outside the box may still get a contract of its
        own, with other grants.</p>
        «PageTemplate.figures(cases.flatMap[EnvelopeFigures.of(it)])»
        <table>
        <thead><tr><th>Carrier</th><th>Parameter</th><th class="n">Requested</th><th class="n">Admitted</th><th>The nearest value tried outside</th></tr></thead>
        «FOR shown : cases»
            «FOR sweep : shown.result.sweeps»
                <tr><td>«shown.label.text»</td><td><code>«sweep.limit.parameter.text»</code></td><td class="n">«sweep.limit.requested.readable»</td>
                <td class="n"><b>«sweep.limit.range»</b></td>
                <td>«IF sweep.justOutside.empty»None: the Card's whole range is admitted.«ENDIF»
                «FOR cell : sweep.justOutside»
                    At «sweep.valueIn(cell).readable», «cell.shortfall.orElse("these steps meet the requirements, but the box does not reach it").message».
                «ENDFOR»</td></tr>
            «ENDFOR»
        «ENDFOR»
        </table>
    '''
}
