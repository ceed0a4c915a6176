package org.detsyn.generator.internal.report

import java.util.Set
import org.detsyn.synthesis.internal.contract.Contract
import org.detsyn.synthesis.internal.contract.Fingerprint
import org.detsyn.synthesis.internal.study.Study

import static extension org.detsyn.generator.internal.report.Prose.*

package class PageTemplate {
    def static CharSequence body(Contract contract, CharSequence verdict, Outline outline, Set<String> sheets) '''
        <main>
        «verdict»
        <nav aria-label="Contents"><ol>
            «FOR section : outline.titles.entrySet»<li><a href="#«section.key»">«section.value»</a></li>«ENDFOR»
        </ol></nav>
        <noscript><p class="note">The charts need JavaScript. Their data is in the folder <code>data</code>.</p></noscript>
        «FOR section : outline.titles.entrySet»
            <section id="«section.key»">
            <h2>«section.value»«IF sheets.contains(Sheet.pathOf(section.key))» «sheet(section.key)»«ENDIF»</h2>
            «outline.bodies.get(section.key)»
            </section>
        «ENDFOR»
        <footer>
        «IF !outline.omitted.empty»
            <h3>Left out, since it does not apply</h3>
            <ul>«FOR omitted : outline.omitted.entrySet»<li><b>«omitted.key»:</b> «omitted.value.join("; ").message».</li>«ENDFOR»</ul>
        «ENDIF»
        <p>This report describes <code>contract.json</code> in the same folder, which <code>detsyn verify</code> recomputes
        and measures again. The adapters of both sides must agree on its fingerprint:</p>
        <ul>«FOR boundary : contract.boundaries»<li>«boundary.carrier.name.text» <code>«Fingerprint.of(boundary)»</code></li>«ENDFOR»</ul>
        </footer>
        </main>
    '''

    def static String missing(String label, Study<?> study) '''
        <p class="note«IF study.failed» warning«ENDIF»"><b>«IF study.failed»Not run«ELSE»Does not apply«ENDIF» for «label.text»:</b>
        «study.whyNot.replaceFirst("\\.$", "").message».</p>
    '''

    def static CharSequence figures(Iterable<Figure> figures) '''
        <div class="figures">«FOR figure : figures»«figure.html»«ENDFOR»</div>
    '''

    def static CharSequence figure(String title, String caption, String keys, String json) '''
        <figure>
        <figcaption>«title.text»</figcaption>
        <div class="chart" role="img" aria-label="«title.text»"><script type="application/json">«json»</script></div>
        <ul class="keys">«keys»</ul>
        «IF !caption.empty»<p>«caption.text»</p>«ENDIF»
        </figure>
    '''

    def static CharSequence key(String mark, String tone, String name) '''«IF !name.empty»<li><i class="«mark»" style="color: var(--«tone»)"></i>«name.text»</li>«ENDIF»'''

    def static CharSequence sheet(String name) '''<a href="«Sheet.pathOf(name)»">«Sheet.pathOf(name)»</a>'''

    def static CharSequence badge(boolean good, String words) '''<span class="badge «IF good»good«ELSE»bad«ENDIF»">«words»</span>'''
}
