package org.detsyn.oracle.internal.sim;

/** A FIFO of numbers that grows as needed. */
public final class LongRing {
    private long[] items = new long[64];
    private int head;
    private int tail;

    public boolean isEmpty() {
        return head == tail;
    }

    public int size() {
        return tail - head;
    }

    public void add(long item) {
        if (size() == items.length) {
            grow();
        }
        items[tail++ & (items.length - 1)] = item;
    }

    public void add(long item, int count) {
        while (size() + count > items.length) {
            grow();
        }
        long[] ring = items;
        for (int added = 0; added < count; added++) {
            ring[(tail + added) & (ring.length - 1)] = item;
        }
        tail += count;
    }

    public long first() {
        return items[head & (items.length - 1)];
    }

    public long get(int index) {
        return items[(head + index) & (items.length - 1)];
    }

    public long remove() {
        return items[head++ & (items.length - 1)];
    }

    private void grow() {
        if (items.length >= Limits.QUEUED_PACKETS) {
            throw Limits.tooManyQueued();
        }
        var larger = new long[2 * items.length];
        int size = size();
        for (int i = 0; i < size; i++) {
            larger[i] = get(i);
        }
        head = 0;
        tail = size;
        items = larger;
    }
}
