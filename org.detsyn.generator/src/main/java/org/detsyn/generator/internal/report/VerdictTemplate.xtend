package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.contract.Contract
import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.report.Prose.*

package class VerdictTemplate {
    def static CharSequence render(Contract contract, List<Case<Variant>> cases) '''
        «val first = contract.boundaries.get(0)»
        «val services = cases.flatMap[guarantee.services].toList»
        «val assumed = contract.boundaries.flatMap[new FactSheet(it).assumed].size»
        «val findings = contract.boundaries.flatMap[it.findings].size»
        <header>
        <p class="kicker">Detsyn evidence report</p>
        <h1>«contract.request.text»</h1>
        <p class="route">«first.declaration.client.text» over «FOR boundary : contract.boundaries SEPARATOR ", then "»«boundary.carrier.name.text» from «boundary.carrier.ingress.text» to «boundary.carrier.egress.text»«ENDFOR»</p>
        <div id="verdict" class="verdict «IF contract.verified»good«ELSE»warning«ENDIF»">
        <strong>«IF contract.verified»A verified«ELSE»An unverified«ENDIF» «IF first.dynamic»dynamic«ELSE»static«ENDIF» contract</strong>
        <p>«standing(cases)»
        «IF services.exists[!admitted]»<b>It refuses «services.filter[!admitted].map[regime.text].toSet.toList.listed».</b>«ENDIF»
        «IF assumed + findings > 0»Before signing, read «#[link("assumptions", assumed, "assumed fact"), link("findings", findings, "finding")].filter[!empty].join(" and ")».«ENDIF»</p>
        </div>
        «FOR shown : cases.filter[!contradictions.empty]»
            <div class="verdict bad"><strong>Do not sign: a run for this report breached the contract of «shown.label.text»</strong>
            <p>Within its conditions, «shown.contradictions.get(0).message». The synthesis did not find that run.</p></div>
        «ENDFOR»
        </header>
        «IF !contract.endToEnd.empty»«endToEnd(contract)»«ENDIF»
        «guarantees(cases)»
        «ConditionsTemplate.render(cases)»
    '''

    def private static String link(String section, int count, String noun) {
        if (count == 0) "" else '''<a href="#«section»">«count.counted(noun)»</a>'''
    }

    def private static CharSequence standing(List<Case<Variant>> cases) '''
        «val unchecked = cases.filter[guarantee.oracle.empty].map[label.text].toList»
        «val unbounded = cases.filter[variant.selected.model.empty].map[label.text].toList»
        «val oracles = cases.filter[guarantee.oracle.present].map[guarantee.oracle.get.text].toSet.toList»
        «IF !unchecked.empty»
            <b>No oracle has checked the model of «unchecked.listed».</b> Its bounds are only as true as that model.
        «ELSEIF unbounded.size < cases.size»
            The kernel computed the selected mechanism's bounds exactly, and the oracle («oracles.listed») confirmed them.
        «ENDIF»
        «IF !unbounded.empty»
            <b>No bound stands behind «unbounded.listed»:</b> it rests on the runs of the oracle («oracles.listed») alone.
        «ENDIF»
        «IF cases.exists[guarantee.offsets.present && !guarantee.offsets.get.heavier.proved]»
            <b>Its changes are measured to be safe, and not proved.</b>
        «ENDIF»
    '''

    def private static CharSequence endToEnd(Contract contract) '''
        <h3>End to end</h3>
        <table>
        <thead><tr><th>Regime</th><th class="n">Deadline</th><th class="n">Guaranteed latency</th><th class="n">Measured jointly</th></tr></thead>
        «FOR it : contract.endToEnd»
            <tr><td>«regime.text»</td><td class="n">«deadline.down»</td><td class="n"><b>«bound.up»</b></td><td class="n">«measured.down»</td></tr>
        «ENDFOR»
        </table>
        <p class="aside">The guarantee is the sum of the carriers' below, each in its slowest variant and deployment. The
        measurement is of steady traffic, in the requested deployment. Each deadline below is that carrier's share.</p>
    '''

    def private static CharSequence guarantees(List<Case<Variant>> cases) '''
        <h3>What the carrier guarantees</h3>
        <table>
        <thead><tr><th>Carrier</th><th>Mechanism</th><th>Regime</th><th class="n">Deadline</th><th class="n">Guaranteed latency</th>
        <th class="n">Worst measured</th><th class="n">Least efficiency</th></tr></thead>
        «FOR shown : cases»
            «FOR regime : shown.regimes»
                «val service = shown.guarantee.service(regime.name)»
                «val extremes = shown.extremes(regime)»
                <tr><td>«shown.label.text»</td><td>«shown.guarantee.mechanism.text»</td><td>«regime.name.text»</td>
                <td class="n">«regime.requirements.latency.down»</td>
                «IF service.admitted»
                    <td class="n"><b>«service.latency.up»</b></td><td class="n">«extremes.measuredLatency.down»</td>
                    <td class="n">«extremes.leastEfficiency.percent»</td></tr>
                «ELSE»
                    <td class="n"><a href="#terms">«PageTemplate.badge(false, "refused")»</a></td><td></td><td></td></tr>
                «ENDIF»
            «ENDFOR»
        «ENDFOR»
        </table>
        <p class="aside">A guarantee covers every declared size and the whole envelope. A measurement is of steady traffic at
        the sampled sizes, in the requested deployment. Efficiency is the offered load over the rate reserved for it, or taken
        on the line where none is reserved.</p>
    '''
}
