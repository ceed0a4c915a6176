package org.detsyn.generator.internal.runtime.protocol;

import java.util.List;

/**
 * What a client asks for, as it travels and as the journal keeps it.
 *
 * @param parameters the deployment's values in seconds, bytes and metres, in the contract's order
 * @param regime the one regime of a static contract; otherwise {@link Message#NO_REGIME}
 * @param size its largest arrival in bytes; otherwise zero
 */
public record Registration(int variant, List<Fraction> parameters, int regime, long size) {
    public Registration {
        parameters = List.copyOf(parameters);
    }
}
