package org.detsyn.card.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.detsyn.card.dsl.CardRuntimeModule;
import org.detsyn.card.dsl.CardStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Lets a tool that hosts Xtext languages take Cards too. It gets their diagnostics; {@code detsyn lsp} has the rest. */
public class CardIdeSetup extends CardStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new CardRuntimeModule(), new CardIdeModule()));
    }
}
