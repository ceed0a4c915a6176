package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.study.Efficiency

import static extension org.detsyn.generator.internal.report.Prose.*

package class EfficiencyTemplate {
    def static CharSequence render(List<Case<Efficiency>> cases) '''
        <p>Each mark is one sampled load, held steady. Efficiency is the offered load over the rate reserved for it, without FEC
        and burst overhead.
        «IF cases.exists[!result.peak.empty]»<i>Peak provisioning</i> is the selected mechanism held at its heaviest step.«ENDIF»
        «IF cases.exists[result.peak.empty && variant.selected.model.present]»Where one configuration serves every load, the contract is itself peak provisioning.«ENDIF»</p>
        «FOR shown : cases.filter[result.gain.present]»
            «val study = shown.result»
            <p class="note">«shown.label.text»: at the lightest load this contract has <b>«study.gain.get.decimal» times</b> the efficiency of peak
            provisioning, «study.contract.get(0).efficiency.percent» against «study.peak.get(0).efficiency.percent».</p>
        «ENDFOR»
        «PageTemplate.figures(cases.flatMap[#[EfficiencyFigures.tradeOff(it), EfficiencyFigures.byLoad(it)]])»
        <table>
        <thead><tr><th>Carrier</th><th>Scheme</th><th class="n">Efficiency</th><th class="n">Latency</th><th class="n">Loads served in time</th></tr></thead>
        «FOR shown : cases»
            «row(shown, "this contract", shown.result.contract)»
            «IF !shown.result.peak.empty»«row(shown, "peak provisioning", shown.result.peak)»«ENDIF»
            «FOR reactive : shown.result.reactive.entrySet»«row(shown, "reactive (" + reactive.key + ")", reactive.value)»«ENDFOR»
        «ENDFOR»
        </table>
    '''

    def private static CharSequence row(Case<Efficiency> shown, String scheme, List<Efficiency.Sample> samples) '''
        «val efficiencies = samples.map[efficiency]»
        «val latencies = samples.filter[latency.present].map[latency.get].toList»
        «val held = samples.filter[holds].size»
        <tr><td>«shown.label.text»</td><td>«scheme.text»</td><td class="n">«between(efficiencies.min.percent, efficiencies.max.percent)»</td>
        <td class="n">«IF latencies.empty»«NONE»«ELSE»«between(latencies.min.down, if (shown.result.measured) latencies.max.down else latencies.max.up)»«ENDIF»</td>
        <td class="n">«PageTemplate.badge(held == samples.size, held + " of " + samples.size)»</td></tr>
    '''

    def private static String between(String least, String most) {
        if (least == most) least else least + " to " + most
    }
}
