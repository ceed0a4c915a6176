package org.detsyn.generator.internal.report

import java.util.List
import org.detsyn.synthesis.internal.study.Beat

package class BeatTemplate {
    def static CharSequence render(List<Case<List<Beat>>> cases) '''
        <p>The oracle's worst run of each regime, around its worst arrival. Each stem stands at an arrival's instant and is as
        tall as its latency. The marks along the foot are the first queue's grants, if it has any: an arrival that just misses
        one waits longest.</p>
        «PageTemplate.figures(cases.flatMap[shown|shown.result.map[TraceFigures.beat(shown, it)]])»
    '''
}
