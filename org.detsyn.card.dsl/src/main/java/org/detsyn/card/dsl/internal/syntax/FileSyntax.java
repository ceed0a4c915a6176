package org.detsyn.card.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Source;

/**
 * One file.
 *
 * @param imports each path as a name
 * @param syntaxError the first; if there is one, the rest is as much as could be read
 * @param problems what is wrong with single words, such as units
 */
public record FileSyntax(
        Source source,
        List<Name> imports,
        List<KindSyntax> kinds,
        List<BlockSyntax> blocks,
        Optional<Diagnostic> syntaxError,
        List<Diagnostic> problems) {}
