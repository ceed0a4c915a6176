package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.card.dsl.internal.text.Position;

/** A client's private description of what it will send. */
public interface State {
    String name();

    String doc();

    Position position();

    /** The name of the regime that it produces. */
    String regime();

    List<Parameter> inputs();

    /** The arrival size in bytes, from inputs in base units. */
    Formula size();
}
