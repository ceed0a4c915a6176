package org.detsyn.generator.internal.runtime.protocol;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** Counts events and verdicts, and passes them to a listener that cannot harm the adapter by throwing. */
public final class Monitor implements Listener {
    private final Map<Event, AtomicLong> events = zeros(Event.class);
    private final Map<Verdict, AtomicLong> verdicts = zeros(Verdict.class);
    private final Listener listener;

    Monitor(Listener listener) {
        this.listener = listener;
    }

    private static <E extends Enum<E>> Map<E, AtomicLong> zeros(Class<E> type) {
        Map<E, AtomicLong> counts = new EnumMap<>(type);
        for (E key : type.getEnumConstants()) {
            counts.put(key, new AtomicLong());
        }
        return counts;
    }

    private static <E> AtomicLong counter(Map<E, AtomicLong> counts, E key) {
        return Objects.requireNonNull(counts.get(key));
    }

    long count(Event event) {
        return counter(events, event).get();
    }

    long count(Verdict verdict) {
        return counter(verdicts, verdict).get();
    }

    @Override
    public void event(int tenant, Event event) {
        counter(events, event).incrementAndGet();
        try {
            listener.event(tenant, event);
        } catch (RuntimeException e) {
            listenerFailed();
        }
    }

    @Override
    public void failure(int tenant, Event event, Exception cause) {
        event(tenant, event);
        try {
            listener.failure(tenant, event, cause);
        } catch (RuntimeException e) {
            listenerFailed();
        }
    }

    @Override
    public void refusal(int tenant, Verdict verdict, String reason) {
        event(tenant, Event.REFUSED);
        try {
            listener.refusal(tenant, verdict, reason);
        } catch (RuntimeException e) {
            listenerFailed();
        }
    }

    @Override
    public void verdict(int tenant, long sequence, long onset, Verdict verdict) {
        counter(verdicts, verdict).incrementAndGet();
        try {
            listener.verdict(tenant, sequence, onset, verdict);
        } catch (RuntimeException e) {
            listenerFailed();
        }
    }

    private void listenerFailed() {
        counter(events, Event.LISTENER_FAILED).incrementAndGet();
    }
}
