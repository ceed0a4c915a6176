package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.card.dsl.internal.text.Position;

/** The side that sends. Its scope has both {@code lead} and {@code spacing}, or neither. */
public interface Client {
    String name();

    String doc();

    Position position();

    Scope scope();

    List<Regime> regimes();

    List<State> states();

    /** A self-contained Card of this client, without its states or the facts that only they use. */
    String text();
}
