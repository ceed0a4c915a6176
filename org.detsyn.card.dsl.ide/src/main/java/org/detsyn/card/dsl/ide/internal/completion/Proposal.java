package org.detsyn.card.dsl.ide.internal.completion;

import java.util.regex.Pattern;
import org.detsyn.card.dsl.ide.internal.text.Markdown;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.text.Position;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Something that may be typed.
 *
 * @param snippet what to insert, in the protocol's snippet syntax
 */
record Proposal(String label, CompletionItemKind kind, String detail, String doc, String snippet) {
    private static final Pattern STOP = Pattern.compile("\\$\\d+|\\$\\{\\d+(?::([^}]*)|\\|([^,|]*)[^}]*)}");

    static Proposal word(String label, CompletionItemKind kind, String detail, String doc) {
        return new Proposal(label, kind, detail, doc, literal(label));
    }

    static Proposal keyword(String keyword) {
        return new Proposal(keyword, CompletionItemKind.Keyword, "", "", keyword + " ");
    }

    static Proposal block(BlockSyntax block) {
        return word(
                block.name().text(), CompletionItemKind.Class, block.category().keyword(), block.doc());
    }

    static Proposal snippet(String label, String doc, String snippet) {
        return new Proposal(label, CompletionItemKind.Snippet, "", doc, snippet);
    }

    /** Text that stands for itself in a snippet. */
    static String literal(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }

    /** @param snippets whether the editor takes them; if not, each stop gives way to its first suggestion */
    CompletionItem item(Position replaced, int rank, boolean snippets) {
        var item = new CompletionItem(label);
        item.setKind(kind);
        item.setDetail(detail.isEmpty() ? null : detail);
        if (!doc.isEmpty()) {
            item.setDocumentation(Markdown.of(Markdown.text(doc)));
        }
        item.setSortText(String.valueOf(1_000_000 + rank));
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        String text =
                snippets ? snippet : STOP.matcher(snippet).replaceAll("$1$2").replaceAll("\\\\(.)", "$1");
        item.setTextEdit(Either.forLeft(Ranges.edit(replaced, text)));
        return item;
    }
}
