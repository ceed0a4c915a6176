package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.study.Changeover

import static extension org.detsyn.generator.internal.report.Prose.*

package class ChangesTemplate {
    def static CharSequence render(List<Case<List<Changeover>>> cases) '''
        «val timings = cases.flatMap[result].flatMap[arms].map[timing].toSet»
        <p>The widest change in each direction. Each line is the worst run that the oracle found,
        without any arrival that it lost; the queue is the first one, read as each arrival joins it. The tables give the worst of all runs.
        «IF timings.contains(Changeover.Timing.LATE)»
            The contract applies a heavier change early and a lighter one late. <i>Always early</i> and <i>always late</i> use one
            of its two offsets for both, so each is the contract itself in one direction.
        «ENDIF»
        «IF timings.contains(Changeover.Timing.REACTIVE)»A <i>reactive</i> mechanism is told of no change.«ENDIF»</p>
        «FOR shown : cases»
            <h3>«shown.label.text»</h3>
            «PageTemplate.figures(shown.result.map[TraceFigures.latency(shown, it)] + shown.result.map[TraceFigures.queue(shown, it)])»
            <table>
            <thead><tr><th>Timing</th><th class="n">Applied at</th><th class="n">Worst latency</th><th class="n">Worst backlog</th>
            <th>Over the settled bound</th><th>Requirements</th></tr></thead>
            «FOR change : shown.result»
                <tr class="group"><th colspan="6">«IF change.heavier»Heavier«ELSE»Lighter«ENDIF»: from «change.from.toString.message» to «change.to.toString.message»</th></tr>
                «FOR arm : change.arms»«row(change, arm)»«ENDFOR»
            «ENDFOR»
            </table>
        «ENDFOR»
    '''

    def private static CharSequence row(Changeover change, Changeover.Arm it) '''
        «val early = timing === Changeover.Timing.EARLY || timing === Changeover.Timing.CONTRACT && change.heavier»
        <tr><td>«TraceFigures.name(change, it).text»</td>
        <td class="n">«IF offset.empty»«NONE»«ELSEIF early»«offset.get.noLater»«ELSE»«offset.get.noEarlier»«ENDIF»</td>
        <td class="n">«IF reading.latency.present»«reading.latency.down»«ELSE»unbounded«ENDIF»</td><td class="n">«backlog.down»</td>
        <td>«IF !returns»still, when the run ends at «change.end.noLater»«ELSEIF lastExcess.present»until «lastExcess.get.noEarlier»«ELSE»never«ENDIF»</td>
        <td title="«reading.breach.orElse("").message»">«PageTemplate.badge(reading.holds, if (reading.holds) "held" else "breached")»«IF drops > 0» with loss«ENDIF»</td></tr>
    '''
}
