package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Formula;

/** A client's private description of what it will send. */
public interface State extends Block {
    /** The name of the regime that it produces. */
    String regime();

    List<Parameter> inputs();

    /** The arrival size in bytes, from inputs in base units. */
    Formula size();
}
