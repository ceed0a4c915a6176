package org.detsyn.generator.internal.runtime.carrier;

import java.io.IOException;

/**
 * The carrier's control plane. You implement it. It is called with the adapter locked, one call at a time.
 *
 * @param <C> the contract's configuration
 */
public interface Controller<C> {
    /**
     * Commands the network to give the tenant this configuration, now. The contract's offsets allow for the time that
     * the network then takes. Commands must take effect in the order given, and may be repeated. If this throws, the
     * adapter reports it and tries again.
     */
    void apply(Tenant tenant, C configuration) throws IOException;

    /** Withdraws the tenant's grants. If this throws, the tenant keeps its slot until a later release succeeds. */
    void release(Tenant tenant) throws IOException;
}
