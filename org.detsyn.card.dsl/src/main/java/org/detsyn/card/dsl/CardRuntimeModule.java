package org.detsyn.card.dsl;

import org.detsyn.card.dsl.internal.CardChecks;
import org.detsyn.card.dsl.internal.parse.CardResource;
import org.detsyn.card.dsl.internal.parse.GuardedParser;
import org.detsyn.card.dsl.internal.parse.SyntaxErrors;
import org.detsyn.card.dsl.internal.parse.Terminals;
import org.detsyn.card.dsl.validation.CardValidator;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.SingletonBinding;

/** The Xtext services of the Card language. */
public class CardRuntimeModule extends AbstractCardRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return GuardedParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return Terminals.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxErrors.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return CardResource.class;
    }

    @Override
    @SingletonBinding(eager = true)
    public Class<? extends CardValidator> bindCardValidator() {
        return CardChecks.class;
    }
}
