package org.detsyn.oracle.internal.sim;

/** A packet held in one {@code long}, so that moving it allocates nothing: its arrival, two flags and its payload. */
public final class Packet {
    private static final long BYTES = (1L << 31) - 1;
    private static final long PIECE = 1L << 31;
    private static final long LAST = 1L << 32;
    private static final int ARRIVAL_SHIFT = 33;

    private Packet() {}

    public static long of(int arrival, int bytes, boolean last) {
        return (long) arrival << ARRIVAL_SHIFT | (last ? LAST : 0) | bytes;
    }

    /** The number of its arrival within the run. */
    public static int arrival(long packet) {
        return (int) (packet >>> ARRIVAL_SHIFT);
    }

    public static int bytes(long packet) {
        return (int) (packet & BYTES);
    }

    /** Whether it ends its arrival. */
    public static boolean isLast(long packet) {
        return (packet & LAST) != 0;
    }

    /** Whether it was cut from the front of a longer packet, more of which follows. */
    public static boolean isPiece(long packet) {
        return (packet & PIECE) != 0;
    }

    public static long piece(long packet, int bytes) {
        return of(arrival(packet), bytes, false) | PIECE;
    }

    public static long resized(long packet, int bytes) {
        return (packet & ~BYTES) | bytes;
    }
}
