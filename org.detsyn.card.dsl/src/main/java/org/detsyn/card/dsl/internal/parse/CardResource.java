package org.detsyn.card.dsl.internal.parse;

import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;

/** A Card as an EMF resource. Like {@code detsyn check}, it reports only the first syntax error. */
public class CardResource extends LazyLinkingResource {
    @Override
    protected void addSyntaxErrors() {
        IParseResult result = getParseResult();
        if (result != null && !isValidationDisabled()) {
            SyntaxErrors.first(result, new Source("", result.getRootNode().getText()))
                    .ifPresent(error -> getErrors().add(new SyntaxError(error, result.getRootNode())));
        }
    }

    private static final class SyntaxError extends AbstractDiagnostic {
        private final org.detsyn.card.dsl.internal.text.Diagnostic error;
        private final INode root;

        SyntaxError(org.detsyn.card.dsl.internal.text.Diagnostic error, INode root) {
            this.error = error;
            this.root = root;
        }

        @Override
        protected INode getNode() {
            return root;
        }

        @Override
        public String getMessage() {
            return error.message();
        }

        @Override
        public String getCode() {
            return error.code();
        }

        @Override
        public String[] getData() {
            return new String[0];
        }

        @Override
        public int getOffset() {
            return error.position().offset();
        }

        @Override
        public int getLength() {
            return error.position().length();
        }

        @Override
        public int getLine() {
            return error.position().line();
        }

        @Override
        public int getColumn() {
            return error.position().column();
        }

        @Override
        public int getLineEnd() {
            return NodeModelUtils.getLineAndColumn(root, error.position().end()).getLine();
        }

        @Override
        public int getColumnEnd() {
            return NodeModelUtils.getLineAndColumn(root, error.position().end()).getColumn();
        }
    }
}
