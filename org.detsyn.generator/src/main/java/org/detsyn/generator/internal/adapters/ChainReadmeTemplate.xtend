package org.detsyn.generator.internal.adapters

import java.util.List

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class ChainReadmeTemplate {
    def static CharSequence render(List<Project> projects) '''
        # Adapters for the chain «projects.head.contract.request.text»

        Each boundary has a project of its own, with its own README. `mvn verify` here builds and tests them all.
        «IF !projects.head.contract.verified»

            **This contract is unverified:** no oracle has checked all of its bounds.
        «ENDIF»

        | Folder | Holds |
        |---|---|
        «FOR project : projects»
            «IF project.relayed»
                | `«PomTemplates.relayFolder(project)»/` | the `Relay` that «projects.get(project.index - 1).boundary.carrier.name.text» runs, to announce changes to «project.boundary.carrier.name.text» |
            «ENDIF»
            | `«project.folder»` | «project.parties» |
        «ENDFOR»
        «IF projects.exists[relayed]»

            A carrier is the next one's client. It registers and runs the next boundary's `ClientAdapter` for each tenant,
            and gives its own adapter the relay:

            ```java
            Settings relaying = settings.withSuccessor(new Relay(tenant, nextClient, Successor.NONE));
            ```
        «ENDIF»
    '''
}
