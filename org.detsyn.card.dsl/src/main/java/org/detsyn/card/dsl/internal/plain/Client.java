package org.detsyn.card.dsl.internal.plain;

import java.util.List;

/** The side that sends. Its scope has both {@code lead} and {@code spacing}, or neither. */
public interface Client extends Block {
    Scope scope();

    List<Regime> regimes();

    List<State> states();

    /** A self-contained Card of this client, without its states or the facts that only they use. */
    String text();
}
