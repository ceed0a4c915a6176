package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.kernel.internal.quantity.Rational
import org.detsyn.kernel.internal.quantity.Time
import org.detsyn.synthesis.internal.study.Robustness
import org.detsyn.synthesis.internal.study.Tolerance

import static extension org.detsyn.generator.internal.report.Prose.*

package class RobustnessTemplate {
    def static CharSequence render(List<Case<Robustness>> cases) '''
        <p><b>None of this is guaranteed.</b> Each row breaks one condition of the contract, in the requested deployment, and
        says which runs still kept the requirements. Jitter and drift are tried on steady traffic; drift paces the arrivals fast
        and slow, and leaves the timing of changes alone.
        «IF cases.exists[boundary.dynamic]»The generated adapters refuse a late announcement, as the client's fault;
        these runs are of a carrier that applies it all the same, at t* or on receipt if that is later.«ENDIF»</p>
        <table class="robustness">
        <thead><tr><th>Stress</th><th>Tried on</th><th>Held</th><th>First stopped holding</th><th class="n">At the most tried</th></tr></thead>
        «FOR shown : cases»
            <tr class="group"><th colspan="5">«shown.label.text»</th></tr>
            «FOR stress : shown.result.stresses.entrySet»
                «IF stress.value.result.present»
                    «FOR tolerance : stress.value.result.get»«row(tolerance)»«ENDFOR»
                «ELSE»
                    <tr><td>«title(stress.key)»</td><td colspan="4" class="aside">
                    «IF stress.value.failed»«PageTemplate.badge(false, "not run")»«ELSE»Not tried:«ENDIF» «stress.value.whyNot.message»</td></tr>
                «ENDIF»
            «ENDFOR»
        «ENDFOR»
        </table>
        «PageTemplate.figures(cases.flatMap[RobustnessFigures.of(it)])»
    '''

    def private static CharSequence row(Tolerance tolerance) '''
        «val breach = tolerance.firstBreach.orElse(null)»
        «val most = tolerance.levels.lastOrNull»
        <tr><td>«title(tolerance.stress)»</td>
        <td>«IF tolerance.stress === Tolerance.Stress.LATENESS»the change from «tolerance.loads.join(" to ").message»«ELSE»«loads(tolerance.loads)»«ENDIF»
        «IF !tolerance.measured»<small>by the kernel, unverified</small>«ENDIF»</td>
        <td>«held(tolerance, tolerance.held)»</td>
        <td>«IF breach === null»in no run«ELSE»<b>at «amount(tolerance, breach.value)»</b><small>«breach.reading.breach.get.message»</small>«ENDIF»</td>
        <td class="n">«amount(tolerance, most.value)»<small>«IF most.reading.latency.present»latency «most.reading.latency.up»«ELSE»unstable«ENDIF»</small></td></tr>
    '''

    def private static CharSequence held(Tolerance tolerance, List<Tolerance.Level> levels) '''
        «val amounts = levels.map[amount(tolerance, value)]»
        «IF levels.empty»
            at no level tried
        «ELSE»
            at «IF levels.size > 2»«levels.size» levels from «amounts.get(0)» to «amounts.lastOrNull»«ELSE»«amounts.listed»«ENDIF»
            <small>latency at most «levels.map[reading.latency.get].max.up»</small>
        «ENDIF»
    '''

    def private static String title(Tolerance.Stress stress) {
        switch stress {
            case JITTER: "More jitter"
            case DRIFT: "Clock drift"
            case LATENESS: "Announcement late by"
        }
    }

    def private static String amount(Tolerance tolerance, Rational level) {
        switch tolerance.stress {
            case JITTER: level.decimal + "&times; (" + tolerance.loads.get(0).flow.jitter.times(level).down + ")"
            case DRIFT: "&plusmn;" + level.decimal + " ppm"
            case LATENESS: new Time(level).down
        }
    }
}
