package org.detsyn.card.dsl.internal.parse;

import java.io.StringReader;
import java.util.Optional;
import org.detsyn.card.dsl.card.CardPackage;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.parser.antlr.CardAntlrTokenFileProvider;
import org.detsyn.card.dsl.services.CardGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * Parses text with no resource around it. The parser is wired by hand: an injector would double the start-up time of
 * every command, and would register a second validator beside the language server's.
 */
public final class Parsing {
    private static final GuardedParser PARSER = createParser();

    private Parsing() {}

    public static FileSyntax file(Source source) {
        return file(source, tree(source.text()));
    }

    /** Lowers what an Xtext resource has parsed already. */
    public static FileSyntax file(Source source, IParseResult tree) {
        return new Lowering(source).file(tree);
    }

    /** One fact alone, as an override gives it. */
    public static Optional<FactSyntax> fact(Source source, Reporter reporter) {
        IParseResult tree;
        synchronized (PARSER) {
            tree = PARSER.parse(PARSER.getGrammarAccess().getFactRule(), new StringReader(source.text()));
        }
        return new Lowering(source).loneFact(tree, reporter);
    }

    /** EMF resolves the grammar lazily, which is not safe from two threads at once. */
    static IParseResult tree(String text) {
        synchronized (PARSER) {
            return PARSER.parse(new StringReader(text));
        }
    }

    private static GuardedParser createParser() {
        var elements = new DefaultEcoreElementFactory() {
            @Override
            protected Object getTokenAsStringIfPossible(Object token) {
                return new AntlrTokenToStringConverter().getTokenAsStringIfPossible(token);
            }
        };
        elements.setConverterService(new Terminals());
        var tokens = new AntlrTokenDefProvider();
        tokens.setAntlrTokenFileProvider(new CardAntlrTokenFileProvider());
        var parser = new GuardedParser();
        parser.setGrammarAccess(
                new CardGrammarAccess(new GrammarProvider("org.detsyn.card.dsl.Card", Parsing::grammarResources)));
        parser.setElementFactory(elements);
        parser.setTokenDefProvider(tokens);
        parser.setSyntaxErrorProvider(new SyntaxErrors());
        parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
        return parser;
    }

    private static XtextResourceSet grammarResources() {
        var resources = new XtextResourceSet();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        resources.getPackageRegistry().put(CardPackage.eNS_URI, CardPackage.eINSTANCE);
        return resources;
    }
}
