package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.contract.Candidate
import org.detsyn.synthesis.internal.contract.Guarantee
import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.report.Prose.*

package class MechanismsTemplate {
    def static CharSequence render(List<Case<Variant>> cases) '''
        <p>Step 3 bounds a mechanism with the kernel, step 4 measures it on the oracle, and step 5 sweeps the deployments. The
        figures are each mechanism's worst over its sampled sizes; if step 3 refused it, with the least stable grant.</p>
        <table class="mechanisms">
        <thead><tr><th>Mechanism</th><th>Verdict</th><th class="n">Bound</th><th class="n">Measured</th><th class="n">Mean efficiency</th></tr></thead>
        «FOR shown : cases»
            <tr class="group"><th colspan="5">«shown.label.text» <small>«shown.boundary.carrier.doc.text»</small></th></tr>
            «FOR it : shown.variant.candidates»
                <tr><td><b>«mechanism.text»</b><small>«doc.text»</small></td>
                <td>«PageTemplate.badge(admitted, verdict(it, shown.guarantee))» «reason.message»</td>
                <td class="n">«bound.up»</td><td class="n">«measured.down»</td><td class="n">«efficiency.percent»</td></tr>
            «ENDFOR»
        «ENDFOR»
        </table>
    '''

    def private static String verdict(Candidate it, Guarantee guarantee) {
        switch it {
            case !admitted: "refused at step " + failedStep.get
            case mechanism == guarantee.mechanism: "selected"
            case pareto: "admitted"
            default: "admitted, but outdone"
        }
    }
}
