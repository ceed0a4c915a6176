package org.detsyn.generator.internal.runtime.carrier;

import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/**
 * Turns one tenant's announcements into the step that it needs at each instant. Whenever it cannot be sure of what is
 * coming, that is the heaviest step. It allocates nothing, and takes the time from its caller.
 */
public final class Schedule {
    private final StepTable<?> table;
    private final Offer.Timing timing;
    private final long spacing;
    private final long margin;
    private final boolean raiseOnReceipt;
    private final int heaviest;
    private final double grantRange;
    private final Timeline timeline;
    private final Arrears arrears;

    /** The client has promised that every onset before this is announced. */
    private long promised;
    /** The spacing allows no onset before this. */
    private long spacedUntil;

    private double granted = -1;
    private long heaviestSince = PtpClock.NEVER;
    private long deadline = PtpClock.NEVER;
    /** As of the last call of {@link #needed} with a known grant, every change had its step up to this instant. */
    private long servedUntil;
    /** What {@link #servedUntil} was when the controller last threw. */
    private long servedUntilFailure;

    private long shortUntil;
    private long nextChange;

    /** Starts at the heaviest step. The last two arguments are those of {@link Settings}. */
    public Schedule(Offer<?> offer, long margin, boolean raiseOnReceipt) {
        this.table = offer.steps();
        this.timing = offer.timing();
        this.spacing = offer.terms().spacing();
        this.margin = margin;
        this.raiseOnReceipt = raiseOnReceipt;
        this.heaviest = table.heaviest();
        this.grantRange = table.grantRange();
        this.timeline = new Timeline(table, heaviest);
        // Twice the buffers, because grants also carry headers and padding.
        this.arrears = new Arrears(2 * timing.fullBuffers() + grantRange * (double) slack());
    }

    /** Judges the next announcement in the sequence, and schedules it. */
    public Verdict announce(int regime, long size, long onset, long now) {
        int step = table.stepFor(regime, size);
        Verdict refusal;
        if (step == StepTable.NONE) {
            refusal = Verdict.OUT_OF_RANGE;
        } else if (onset < spacedUntil) {
            refusal = Verdict.TOO_CLOSE;
        } else if (onset < promised || now > onset + timing.heavier()) {
            refusal = Verdict.LATE;
        } else if (timeline.full()) {
            refusal = Verdict.TOO_MANY_PENDING;
        } else {
            return follow(step, onset);
        }
        if (step != StepTable.NONE) {
            spacedUntil = Math.max(spacedUntil, onset + spacing);
        }
        // The client may go ahead with it or stay as it was.
        doubt(onset, now);
        return refusal;
    }

    /** Takes up a change that this carrier answered before it restarted. It may be in force already. */
    Verdict resume(int regime, long size, long onset, long now) {
        int step = table.stepFor(regime, size);
        return step == StepTable.NONE || onset < spacedUntil || timeline.full()
                ? announce(regime, size, onset, now)
                : follow(step, onset);
    }

    /** Takes the client's word that every onset before this instant has been announced. */
    public void promise(long horizon) {
        promised = Math.max(promised, horizon);
    }

    /** No unknown change has an onset before this instant. */
    long horizon() {
        return Math.max(promised, spacedUntil);
    }

    /** The traffic is unknown from this onset until the next change that is followed. */
    void doubt(long onset, long now) {
        timeline.hold(heaviest);
        arrears.spareFrom(Math.min(now, onset + timing.heavier()), 0);
        fellShort(onset + timing.heavier(), Math.min(now, heaviestSince), now);
    }

    /** A new session begins, which is not bound by the old one's promises. */
    void restart(long now) {
        doubt(PtpClock.NEVER, now);
        promised = 0;
        spacedUntil = 0;
    }

    /** Whether an unknown heavier change could be due by now. */
    boolean silent(long now) {
        return now >= silentFrom();
    }

    /** The step to have in force now. */
    public int needed(long now) {
        int step = timeline.advance(now, granted);
        deadline = Math.min(deadline, Math.max(timeline.deadline(), servedUntilFailure));
        if (granted >= 0) {
            servedUntil = Math.min(now, deadline);
        }
        nextChange = timeline.nextChange();
        // No span covers an instant that the clock has stepped back to.
        if (silent(now) || step == StepTable.NONE) {
            return heaviest;
        }
        nextChange = Math.min(nextChange, silentFrom());
        long repaidAt = arrears.repaidAt();
        if (now < repaidAt) {
            nextChange = Math.min(nextChange, repaidAt);
            return heaviest;
        }
        return step;
    }

    /** When {@link #needed} may next give another answer, as of its last call. */
    public long nextChange() {
        return nextChange;
    }

    /** Notes that the controller has taken a step. Returns false if that came too late for some change. */
    public boolean applied(int step, long now) {
        granted = table.grant(step);
        heaviestSince = granted < table.grant(heaviest) ? PtpClock.NEVER : Math.min(heaviestSince, now);
        long due = deadline;
        deadline = PtpClock.NEVER;
        fellShort(due, now, now);
        return now <= due;
    }

    /** Notes that the controller threw, so that the network's state is unknown. */
    void failed() {
        servedUntilFailure = servedUntil;
        granted = -1;
        heaviestSince = PtpClock.NEVER;
    }

    /** Whether a change has gone without its step past its last safe instant. */
    boolean overdue(long now) {
        return now > deadline;
    }

    /** The instant up to which every onset was served in full, or zero while that is in doubt. */
    long settled(long now) {
        return granted < 0 || now < arrears.repaidAt() ? 0 : Math.max(0, Math.min(now - timing.heavier(), now));
    }

    private Verdict follow(int step, long onset) {
        long due = onset + timing.heavier();
        long handover = onset + timing.lighter();
        double grant = table.grant(step);
        double previous = table.grant(timeline.latestStep());
        long start = grant > previous ? due - margin : Math.min(due - margin, handover);
        timeline.append(step, raiseOnReceipt ? 0 : start, due, handover);
        spacedUntil = onset + spacing;

        arrears.spareFrom(due, table.grant(heaviest) - Math.max(grant, previous));
        boolean clear = arrears.repaidAt() <= due && granted >= 0;
        arrears.spareFrom(handover, table.grant(heaviest) - grant);
        return clear ? Verdict.ACKNOWLEDGED : Verdict.RECOVERING;
    }

    /** The network may have had the lightest step over this interval, while the heaviest was needed. */
    private void fellShort(long from, long until, long now) {
        long start = Math.max(from, shortUntil);
        if (until > start) {
            arrears.add(grantRange * (double) (until - start + slack()), now);
            shortUntil = until;
        }
    }

    /** Grants are discrete and the network acts with a varying delay, at both ends of an interval. */
    private long slack() {
        return 2 * Math.abs(timing.lighter() - timing.heavier());
    }

    private long silentFrom() {
        return horizon() + timing.heavier() - margin;
    }
}
