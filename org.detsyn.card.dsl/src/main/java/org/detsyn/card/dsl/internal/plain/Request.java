package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.text.Diagnostic;

/** What to synthesize: one client over one carrier, or over a chain of them. */
public interface Request extends Block {
    Scope scope();

    Client client();

    /** In the order travelled. */
    List<Leg> legs();

    /**
     * One self-contained Card that folds to the same values, with user kinds, docs, provenance, overrides and defaults
     * written out. It holds no model and nothing of any state. {@code Cards.reload} reads it.
     */
    String text();

    /** As {@link #text()}, for one leg alone and the client as that leg's carrier sees it. */
    String text(Leg leg, ClientChanges changes);

    /** Checks the text of one {@code model} against a mechanism of this leg, in each variant that has it. */
    ParsedModel parseModel(String text, Leg leg, String mechanism);

    /** A model, unless there are errors. */
    record ParsedModel(Optional<Model> model, List<Diagnostic> diagnostics) {}
}
