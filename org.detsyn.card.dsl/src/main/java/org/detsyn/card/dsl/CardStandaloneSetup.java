package org.detsyn.card.dsl;

/** Registers the language with EMF, so that a resource set can load {@code .card} files outside Eclipse. */
public class CardStandaloneSetup extends CardStandaloneSetupGenerated {
    public static void doSetup() {
        new CardStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
