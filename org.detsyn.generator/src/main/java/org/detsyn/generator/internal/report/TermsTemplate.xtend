package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.kernel.internal.quantity.Time
import org.detsyn.synthesis.internal.Words
import org.detsyn.synthesis.internal.contract.Point
import org.detsyn.synthesis.internal.contract.Regime
import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.report.Prose.*

package class TermsTemplate {
    def static CharSequence render(List<Case<Variant>> cases) '''
        <p>The selected mechanism under steady traffic, in the requested deployment: each attribute at its worst over the sampled
        sizes, and then what the latency bound is made of. A fact's colour gives its provenance:
        «FOR tag : #["standard", "vendor", "measured", "assumed", "client", "request"]»<span class="fact «tag»">«tag»</span> «ENDFOR»</p>
        <p class="aside">Every step is in «PageTemplate.sheet("steps")», and every point's backlogs are in «PageTemplate.sheet("backlogs")».</p>
        «FOR shown : cases»
            «val facts = new FactSheet(shown.boundary)»
            «FOR regime : shown.regimes»
                «val service = shown.guarantee.service(regime.name)»
                «val extremes = shown.extremes(regime)»
                <article>
                <h3>«shown.label.text», «regime.name.text» <small>«regime.doc.text»</small></h3>
                «IF service.admitted»
                    «attributes(regime, extremes, facts, shown.variant)»
                    «IF service.steps.size > 1»
                        <p>The grant follows the size in «service.steps.size» steps, from «service.steps.get(0).grant.up» to «service.steps.lastOrNull.grant.up».</p>
                    «ENDIF»
                «ELSE»
                    <p>«PageTemplate.badge(false, "refused")» «service.refusal.get.message»</p>
                «ENDIF»
                «IF extremes.hardest.present»«terms(extremes.hardest.get, facts, shown.variant)»«ENDIF»
                </article>
            «ENDFOR»
        «ENDFOR»
    '''

    def private static CharSequence attributes(Regime regime, Extremes it, FactSheet facts, Variant variant) '''
        «val required = regime.requirements»
        <table class="attributes">
        <thead><tr><th>Attribute</th><th class="n">Limit</th><th class="n">Bound</th><th class="n">Measured</th></tr></thead>
        «row("Latency, at most", required.latency.down, boundLatency.up, measuredLatency.down)»
        «row("Jitter, at most", required.jitter.down, boundJitter.up, measuredJitter.down)»
        «row("Throughput, at least", required.throughput.up, boundThroughput.down, measuredThroughput.down)»
        «row("Loss", if (required.lossless) "0" else NONE, if (required.lossless && hardest.present) "0" else NONE,
            if (packets > 0) drops + " of " + packets.counted("packet") else NONE)»
        «FOR queue : queues»
            «val buffer = facts.find(variant, queue + ".buffer")»
            «row("Backlog at " + queue.text, if (buffer.present) value(buffer.get) else NONE, boundBacklog(queue).up, measuredBacklog(queue).down)»
        «ENDFOR»
        </table>
    '''

    def private static CharSequence row(String attribute, String limit, String bound, String measured) '''
        <tr><td>«attribute»</td><td class="n">«limit»</td><td class="n">«bound»</td><td class="n">«measured»</td></tr>
    '''

    def private static CharSequence terms(Point point, FactSheet facts, Variant variant) '''
        «val bound = point.bound.get»
        <table class="terms">
        <thead><tr><th>Term</th><th class="n">Time</th><th></th><th>Rests on</th></tr></thead>
        «FOR term : bound.terms»
            <tr><td>«term.name.text»</td><td class="n">«term.value.up»</td>
            <td class="share"><i style="width: «share(term.value, bound.latency)»%"></i></td>
            <td>«FOR name : term.facts»«FactsTemplate.link(facts, variant, name)» «ENDFOR»</td></tr>
        «ENDFOR»
        <tr class="total"><td>Bound</td><td class="n">«bound.latency.up»</td><td></td>
        <td>at «point.size.down»«IF point.grant.signum > 0», with a grant of «point.grant.up»«ENDIF»«IF !point.controls.empty» («Words.settings(point.controls).message»)«ENDIF»</td></tr>
        </table>
    '''

    def private static String share(Time part, Time whole) {
        if (whole.signum == 0) "0" else part.times(100).ratioTo(whole).decimal
    }
}
