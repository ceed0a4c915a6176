package org.detsyn.generator.internal.report

import org.detsyn.synthesis.internal.contract.Contract

import static extension org.detsyn.generator.internal.report.Prose.*

package class AssumptionsTemplate {
    def static CharSequence render(Contract contract) '''
        «val assuming = contract.boundaries.filter[!new FactSheet(it).assumed.empty].toList»
        «IF assuming.empty»
            <p>The contract rests on no assumed fact.</p>
        «ELSE»
            <p>No standard, vendor or measurement stands behind these facts. The kernel and the oracle both take them as given, so
            no run can show one to be wrong: confirm each before signing. One that enters no latency term may still decide an
            offset or a loss, or may not matter to the selected mechanism.</p>
            <table>
            <thead><tr><th>Fact</th><th>Value</th><th>Why it was assumed</th><th>Latency terms that it enters</th></tr></thead>
            «FOR boundary : assuming»
                «val facts = new FactSheet(boundary)»
                «IF contract.boundaries.size > 1»<tr class="group"><th colspan="4">«boundary.carrier.name.text»</th></tr>«ENDIF»
                «FOR fact : facts.assumed»
                    <tr><td>«FactsTemplate.name(facts, fact)»</td><td class="value">«value(fact)»</td><td>«fact.source.text»</td>
                    <td>«IF facts.termsOn(fact).empty»«NONE»«ELSE»«facts.termsOn(fact).join("; ").text»«ENDIF»</td></tr>
                «ENDFOR»
            «ENDFOR»
            </table>
        «ENDIF»
        <h3 id="findings">Findings</h3>
        «IF contract.boundaries.forall[findings.empty]»<p>There are none.</p>«ENDIF»
        «FOR finding : contract.boundaries.flatMap[findings]»
            <p class="note warning"><code>«finding.fact.text»</code>: «finding.message().message»</p>
        «ENDFOR»
    '''
}
