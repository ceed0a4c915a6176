package org.detsyn.generator.internal.runtime.protocol;

import java.util.List;

/** One message, reused for the next so that the live path allocates nothing. Each type uses only some fields. */
public final class Message {
    /** The most changes in one message. */
    public static final int MAX_CHANGES = 32;
    /** The regime code that names none. */
    public static final int NO_REGIME = 0xFFFF;

    public Type type = Type.RELEASE;
    public int tenant;
    /** The instant at which the client began this registration. */
    public long session;
    /** The sender's clock, made to rise with every message. A receiver takes only rising stamps. */
    public long stamp;

    /** REGISTER: the contract's fingerprint. REFUSE: the reason. */
    public String text = "";
    /** REGISTER. */
    public Registration registration = new Registration(0, List.of(), NO_REGIME, 0);
    /** ACCEPT: the time from one message of the client to its next; {@link PtpClock#NEVER} in a static contract. */
    public long interval;

    /** ANNOUNCE, KEEP_ALIVE: no change after those in this message has an onset before this instant. */
    public long horizon;
    /** ANNOUNCE, KEEP_ALIVE: the first onset that no {@link #settled} covers, or {@link PtpClock#NEVER}. */
    public long unsettled;
    /** ACKNOWLEDGE: every change with an onset up to this instant was applied, and left no backlog. */
    public long settled;

    /** The sequence number of the first change or verdict. They count from 1 in each session. */
    public long first;
    /** The number of changes or verdicts. */
    public int count;

    public final int[] regimes = new int[MAX_CHANGES];
    public final long[] sizes = new long[MAX_CHANGES];
    public final long[] onsets = new long[MAX_CHANGES];
    /** ACKNOWLEDGE: one for each change. REFUSE: the first alone. */
    public final Verdict[] verdicts = new Verdict[MAX_CHANGES];

    /** What a message says. */
    public enum Type {
        REGISTER(1),
        ACCEPT(2),
        REFUSE(3),
        /** Every change that has no answer yet. */
        ANNOUNCE(4),
        ACKNOWLEDGE(5),
        /** Nothing is unanswered. It repeats the latest change if the carrier followed it, for one that restarted. */
        KEEP_ALIVE(6),
        RELEASE(7),
        RELEASED(8);

        final int code;

        Type(int code) {
            this.code = code;
        }

        /** Whether the client sends it; if not, the carrier does. */
        public boolean fromClient() {
            return this == REGISTER || this == ANNOUNCE || this == KEEP_ALIVE || this == RELEASE;
        }
    }
}
