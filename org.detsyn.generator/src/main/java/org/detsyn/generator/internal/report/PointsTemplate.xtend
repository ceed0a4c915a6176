package org.detsyn.generator.internal.report

import org.detsyn.oracle.Oracle
import java.util.List
import org.detsyn.synthesis.internal.contract.Candidate
import org.detsyn.synthesis.internal.contract.Regime
import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.report.Prose.*

package class PointsTemplate {
    def static CharSequence render(List<Case<Variant>> cases) '''
        «val checked = cases.filter[guarantee.oracle.present].toList»
        <p>The kernel's bound for each mechanism at each sampled size«IF checked.empty». <b>Nothing was measured, since no oracle
        simulates this carrier.</b>«ELSE», beside the worst that the oracle found. A refused mechanism is checked too, at the least
        grant that keeps its queue stable. One that is beyond the kernel has no bound.«ENDIF»</p>
        «PageTemplate.figures(cases.flatMap[PointFigures.of(it)])»
        «IF checked.exists[variant.candidates.exists[bound.present && measured.present]]»
            <table>
            <thead><tr><th>Carrier</th><th>Mechanism</th><th>Regime</th><th class="n">Sizes</th><th class="n">Least margin</th>
            <th class="n">Greatest margin</th><th class="n">Measured over the bound</th></tr></thead>
            «FOR shown : checked»
                «FOR candidate : shown.variant.candidates»
                    «FOR regime : shown.regimes»«row(shown, candidate, regime, Extremes.of(candidate, regime))»«ENDFOR»
                «ENDFOR»
            «ENDFOR»
            </table>
            <p class="aside">The margin is the bound less the measurement. One within the oracle's rounding of «Oracle.RESOLUTION_PS» ps counts as zero.</p>
        «ENDIF»
    '''

    def private static CharSequence row(Case<Variant> shown, Candidate candidate, Regime regime, Extremes it) '''
        «IF !margins.empty»
            <tr><td>«shown.label.text»</td><td>«candidate.mechanism.text»</td><td>«regime.name.text»</td><td class="n">«margins.size»</td>
            <td class="n">«margins.min.down»</td><td class="n">«margins.max.up»</td>
            <td class="n">«PageTemplate.badge(refutations == 0, if (refutations == 0) "never" else refutations.counted("time"))»</td></tr>
        «ENDIF»
    '''
}
