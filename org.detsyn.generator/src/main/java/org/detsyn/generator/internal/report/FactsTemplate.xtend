package org.detsyn.generator.internal.report

import org.detsyn.synthesis.internal.contract.Contract
import org.detsyn.synthesis.internal.contract.Fact
import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.report.Prose.*

package class FactsTemplate {
    def static CharSequence render(Contract contract) '''
        <p>Every fact as it was evaluated, the defaults of the kinds included. Long lists are whole in the CSV file.</p>
        <table class="compact">
        <thead><tr><th>Fact</th><th>Value</th><th>Provenance</th><th>Source</th></tr></thead>
        «FOR boundary : contract.boundaries»
            «val facts = new FactSheet(boundary)»
            «IF contract.boundaries.size > 1»<tr class="group"><th colspan="4">«boundary.carrier.name.text»</th></tr>«ENDIF»
            «FOR fact : facts.all»
                <tr id="«facts.anchor(fact).text»"><td>«name(facts, fact)»</td><td class="value">«value(fact)»</td>
                <td><span class="fact «fact.provenance.text»">«fact.provenance.text»</span></td>
                <td>«fact.source.text»«IF !fact.restsOn.empty»<small>from «fact.restsOn.listed.text»</small>«ENDIF»</td></tr>
            «ENDFOR»
        «ENDFOR»
        </table>
    '''

    def static CharSequence name(FactSheet facts, Fact fact) '''<code>«fact.name.text»</code>«IF !facts.onlyIn(fact).empty» in «facts.onlyIn(fact).listed.text»«ENDIF»'''

    /** A fact that only the model states has no row to lead to. */
    def static CharSequence link(FactSheet facts, Variant variant, String name) {
        val fact = facts.find(variant, name).orElse(null)
        if (fact === null) '''<span class="fact">«name.text»</span>'''
        else '''<a class="fact «fact.provenance.text»" href="#«facts.anchor(fact).text»" title="«fact.provenance.text» «fact.source.text»">«name.text» <span>«fact.brief»</span></a>'''
    }
}
