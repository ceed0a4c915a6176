package org.detsyn.generator.internal.runtime.carrier;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.Listener;

/**
 * How one carrier adapter runs.
 *
 * @param keys the tenants that may register, each with a key of its own
 * @param journal the file that keeps registrations; without one they end with the process
 * @param margin how long before its last safe instant a heavier configuration is applied, to absorb this process's
 *     scheduling delay and the controller's call. The default is 250 us or a quarter of the spare lead, if that is less
 * @param raiseOnReceipt whether a heavier configuration is applied before it is acknowledged. This costs up to a lead
 *     of unused grants for each increase, and makes an acknowledgement hold even if this process is then killed
 */
public record Settings(
        Map<Integer, Key> keys,
        Optional<Path> journal,
        OptionalLong margin,
        boolean raiseOnReceipt,
        Listener listener,
        Successor successor) {
    public Settings {
        keys = Map.copyOf(keys);
        if (margin.orElse(0) < 0) {
            throw new IllegalArgumentException("the margin must not be negative");
        }
        for (Map.Entry<Integer, Key> tenant : keys.entrySet()) {
            if (tenant.getKey() <= 0) {
                throw new IllegalArgumentException("a tenant's number must be positive, not " + tenant.getKey());
            }
            if (keys.values().stream()
                            .filter(tenant.getValue()::sharesSecretWith)
                            .count()
                    > 1) {
                throw new IllegalArgumentException("tenant " + tenant.getKey() + " has the same key as another");
            }
        }
    }

    /** Keeps registrations in a file. */
    public static Settings journalled(Map<Integer, Key> keys, Path journal) {
        return new Settings(keys, Optional.of(journal), OptionalLong.empty(), false, Listener.NONE, Successor.NONE);
    }

    /** Keeps registrations in memory only, as for a test. */
    public static Settings unjournalled(Map<Integer, Key> keys) {
        return new Settings(keys, Optional.empty(), OptionalLong.empty(), false, Listener.NONE, Successor.NONE);
    }

    public Settings withMargin(long nanos) {
        return new Settings(keys, journal, OptionalLong.of(nanos), raiseOnReceipt, listener, successor);
    }

    public Settings withRaiseOnReceipt(boolean value) {
        return new Settings(keys, journal, margin, value, listener, successor);
    }

    public Settings withListener(Listener value) {
        return new Settings(keys, journal, margin, raiseOnReceipt, value, successor);
    }

    public Settings withSuccessor(Successor value) {
        return new Settings(keys, journal, margin, raiseOnReceipt, listener, value);
    }
}
