package org.detsyn.card.dsl.internal.parse;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.detsyn.card.dsl.internal.plain.Value;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Turns tokens into the strings that the EMF model holds. */
public class Terminals implements IValueConverterService {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"])");

    @Override
    public @Nullable Object toValue(@Nullable String token, String rule, @Nullable INode node) {
        if (token == null) {
            return null;
        } else if (!rule.endsWith("STRING")) {
            // Editors differ in whether they save an accented letter as one character or two.
            return Normalizer.normalize(token.replace(" ", ""), Normalizer.Form.NFC);
        }
        String inner = token.length() < 2 ? "" : token.substring(1, token.length() - 1);
        return ESCAPE.matcher(inner).replaceAll("$1");
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? new Value.Text(value.toString()).toString() : value.toString();
    }
}
