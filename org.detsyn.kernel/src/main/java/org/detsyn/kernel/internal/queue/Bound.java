package org.detsyn.kernel.internal.queue;

import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Measure;

/** An upper bound. It is infinite where none exists, as for an unstable queue. */
public record Bound<M extends Measure<M>>(Optional<M> finite) {
    public static <M extends Measure<M>> Bound<M> of(M value) {
        return new Bound<>(Optional.of(value));
    }

    public static <M extends Measure<M>> Bound<M> infinite() {
        return new Bound<M>(Optional.empty());
    }

    public boolean isFinite() {
        return finite.isPresent();
    }

    /** The value of a finite bound. */
    public M value() {
        return finite.orElseThrow(() -> new IllegalStateException("the bound is infinite"));
    }

    public boolean isAtMost(M limit) {
        return isFinite() && !value().exceeds(limit);
    }

    public Bound<M> plus(M term) {
        return isFinite() ? of(value().plus(term)) : this;
    }

    public Bound<M> plus(Bound<M> other) {
        return other.isFinite() ? plus(other.value()) : other;
    }

    public Bound<M> min(Bound<M> other) {
        return !other.isFinite() || isAtMost(other.value()) ? this : other;
    }

    public Bound<M> max(Bound<M> other) {
        return !other.isFinite() || isAtMost(other.value()) ? other : this;
    }

    @Override
    public String toString() {
        return finite.map(Object::toString).orElse("infinite");
    }
}
