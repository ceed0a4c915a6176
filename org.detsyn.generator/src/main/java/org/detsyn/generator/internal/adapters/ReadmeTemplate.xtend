package org.detsyn.generator.internal.adapters

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class ReadmeTemplate {
    def static CharSequence render(Project project) '''
        «val example = Example.of(project)»
        «val variant = "Variant." + project.variantConstant(example.variant)»
        «val regime = "Regime." + project.regimeConstant(example.regime.name)»
        # Adapters for «project.parties»

        Detsyn generated this project from the «IF project.dynamic»dynamic«ELSE»static«ENDIF» contract «project.contract.request.text». The code is yours, under any
        licence you choose. It needs JDK 17 or later and no library.
        «IF !project.boundary.verified»

            **This contract is unverified:** no oracle has checked its bounds.
        «ENDIF»

        ```sh
        mvn verify                      # builds and tests
        java -jar demo/target/demo.jar  # a carrier and a client, as two processes over UDP on loopback
        ```

        | Module | Goes to | Holds |
        |---|---|---|
        | `protocol` | both | the declared regimes, `Deployment`, the messages and the transports |
        | `client` | the client | `ClientAdapter` and the client's private state; none of the carrier's facts |
        | `carrier` | the carrier | `CarrierAdapter`, the envelope and the steps; nothing of the client's state |
        | `demo` | neither | the demo, and tests of both sides together |

        Keep your own code in files of its own. Generating again never touches those, and stops if a generated file was edited.

        ## The carrier

        Implement `Controller<Configuration>` for your network. Make a key for each tenant with `openssl rand -hex 32`.
        The clock must give PTP time in nanoseconds.

        ```java
        Settings settings = Settings.journalled(Map.of(1, Key.read(keyFile)), journalFile).withListener(listener);
        Transport udp = UdpTransport.listen(address);
        CarrierAdapter carrier = new CarrierAdapter(«variant», settings, controller, udp, clock);
        new Thread(carrier).start();
        ```

        ## The client

        ```java
        ClientAdapter client = new ClientAdapter(1, Key.read(keyFile), UdpTransport.connect(address), clock, listener);
        new Thread(client).start();
        client.register(Deployment.requested(«variant»)«IF !project.dynamic», «regime»«ENDIF»);
        // Wait until client.status() is REGISTERED. If it is REFUSED, client.refusal() says why.
        «IF project.dynamic»
            client.announce(«regime», «example.regime.largest.bytes.whole», onset);
        «ENDIF»
        ```
        «IF project.dynamic»

            Announce each change at least «project.boundary.declaration.commitments.get.lead.shown» before its onset, with onsets at least «project.boundary.declaration.commitments.get.spacing.shown» apart. The listener hears
            each verdict before the onset. Only `ACKNOWLEDGED` is a promise.

            ## Faults

            Lost, repeated and reordered messages are repaired within the lead. Whenever the carrier cannot be sure of what
            is coming, it holds its heaviest configuration. An acknowledgement outlasts a kill of the carrier's process only
            with `Settings.withRaiseOnReceipt(true)`. Both adapters count every `Event` and `Verdict`.
        «ENDIF»

        Detsyn's manual, in `docs/adapters.md`, gives the wire format and the journal's.
    '''
}
