package org.detsyn.card.dsl.internal.parse;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.detsyn.card.dsl.parser.antlr.CardParser;
import org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;

/** The generated parser, behind a {@link TokenGuard}. */
public class GuardedParser extends CardParser {
    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new TokenGuard(new InternalCardLexer(stream), stream);
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }

    /** Reparsing a part would escape the guard's counts. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
