package org.detsyn.oracle.internal.sim;

/** Random numbers that depend only on a seed and an index, and so not on the order in which they are drawn. */
public final class Dice {
    private Dice() {}

    /** A number that is not negative, by the SplitMix64 finalizer. */
    public static long roll(long seed, long index) {
        long bits = seed + (index + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return (bits ^ (bits >>> 31)) >>> 1;
    }

    public static boolean coin(long seed, long index) {
        return (roll(seed, index) & 1) == 0;
    }
}
