package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.kernel.internal.quantity.Quantity;

/**
 * A model's blocks for one mechanism and regime. Values are computed when asked for, and cached.
 *
 * @param inputs what the model reads: the facts of the mechanism, its variant and the regime
 * @param scope the model's own facts, such as {@code occupancy}
 * @param queues each queue block at each element that the mechanism is at, in path order
 * @param settings those whose fact is a control of the mechanism, each named after it
 */
public record AppliedModel(
        Scope inputs,
        Scope scope,
        List<Queue> queues,
        List<Part> delays,
        List<Part> settings,
        Optional<Part> actuation) {
    /** A {@code delay}, {@code setting} or {@code actuation} block. */
    public record Part(String name, String doc, Position position, Scope scope) {
        Part with(Scope bindings) {
            return new Part(name, doc, position, scope.with(bindings));
        }
    }

    /**
     * A {@code queue} block at one element.
     *
     * @param kinds its kind and those that it extends, nearest first; the last is a primitive of the kernel
     */
    public record Queue(String name, String doc, Position position, List<String> kinds, String element, Scope scope) {
        Queue with(Scope bindings) {
            return new Queue(name, doc, position, kinds, element, scope.with(bindings));
        }
    }

    /** Sets a control, a registration parameter or {@code size}, in every block. Bind first what changes least. */
    public AppliedModel bind(String name, Quantity value) {
        return under(inputs.bind(name, value));
    }

    /** Adds the bindings of another scope to every block. */
    public AppliedModel with(Scope bindings) {
        return under(inputs.with(bindings));
    }

    private AppliedModel under(Scope bound) {
        return new AppliedModel(
                bound,
                scope.with(bound),
                queues.stream().map(queue -> queue.with(bound)).toList(),
                delays.stream().map(delay -> delay.with(bound)).toList(),
                settings.stream().map(setting -> setting.with(bound)).toList(),
                actuation.map(part -> part.with(bound)));
    }
}
