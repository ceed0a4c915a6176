package org.detsyn.generator.internal.runtime.carrier;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/**
 * One registration at work: it puts the tenant's announcements in sequence and keeps the controller up to date.
 *
 * @param <C> the contract's configuration
 */
final class Tenancy<C> {
    private static final int REMEMBERED = 2 * Message.MAX_CHANGES;
    /** In place of a sequence number, after a restart. */
    private static final long UNKNOWN = 0;

    private final Context<C> context;
    private final Optional<Schedule> schedule;
    /** The latest verdicts by sequence number, since a repeated announcement must get the same one. */
    private final Verdict[] verdicts = new Verdict[REMEMBERED];

    private Tenant tenant;
    private long session;
    private long expected = UNKNOWN;
    private int applied = StepTable.NONE;
    private int attempted = StepTable.NONE;
    private long retryAt;
    private boolean ended;
    private boolean silent = true;
    private boolean heard;

    Tenancy(Context<C> context, Tenant tenant, long session) {
        this.context = context;
        this.tenant = tenant;
        this.session = session;
        schedule = context.offer().terms().dynamic()
                ? Optional.of(new Schedule(
                        context.offer(), context.margin(), context.settings().raiseOnReceipt()))
                : Optional.empty();
        Arrays.fill(verdicts, Verdict.UNANSWERED);
    }

    Tenant tenant() {
        return tenant;
    }

    long session() {
        return session;
    }

    /** Starts a session from its first announcement. */
    void begin(Tenant admitted, long newSession) {
        tenant = admitted;
        session = newSession;
        expected = 1;
        applied = StepTable.NONE;
        retryAt = 0;
        silent = true;
        heard = false;
        long now = context.clock().now();
        schedule.ifPresent(plan -> plan.restart(now));
        context.settings()
                .successor()
                .unknownFrom(tenant.id(), now + context.offer().terms().lead());
    }

    /** Stops calling the controller, even from a call in progress whose listener has revoked or closed. */
    void end() {
        ended = true;
    }

    /** Carries on after a release that failed, and may have withdrawn the grants. */
    void reinstate() {
        ended = false;
        applied = StepTable.NONE;
        schedule.ifPresent(Schedule::failed);
    }

    /** Whether the controller has taken the latest configuration. */
    boolean configured() {
        return applied != StepTable.NONE;
    }

    /** Takes the changes that are new, applies what is due, and fills in the acknowledgement. */
    void update(Message in, Message answer) {
        Schedule plan = schedule.orElseThrow();
        Successor successor = context.settings().successor();
        if (in.first > expected) {
            if (expected != UNKNOWN) {
                context.monitor().event(tenant.id(), Event.SEQUENCE_GAP);
                successor.unknownFrom(tenant.id(), plan.horizon());
            }
            plan.doubt(Math.max(in.unsettled, plan.horizon()), context.clock().now());
            expected = in.first;
        }
        for (int i = 0; i < in.count; i++) {
            int slot = (int) ((in.first + i) % REMEMBERED);
            if (in.first + i == expected) {
                verdicts[slot] = take(plan, in, i);
                expected++;
            }
            answer.verdicts[i] = verdicts[slot];
        }
        plan.promise(in.horizon);
        successor.knownUntil(tenant.id(), plan.horizon());
        actuate();
        answer.first = in.first;
        answer.count = in.count;
        answer.settled = plan.settled(context.clock().now());
    }

    private Verdict take(Schedule plan, Message in, int i) {
        long now = context.clock().now();
        if (in.type == Message.Type.KEEP_ALIVE) {
            return plan.resume(in.regimes[i], in.sizes[i], in.onsets[i], now);
        }
        Verdict verdict = plan.announce(in.regimes[i], in.sizes[i], in.onsets[i], now);
        if (verdict == Verdict.ACKNOWLEDGED && context.settings().raiseOnReceipt()) {
            actuate();
            verdict = configured() ? verdict : Verdict.RECOVERING;
        }
        if (verdict == Verdict.ACKNOWLEDGED) {
            context.settings().successor().change(tenant.id(), in.regimes[i], in.sizes[i], in.onsets[i]);
        } else {
            context.settings().successor().unknownFrom(tenant.id(), in.onsets[i]);
        }
        context.monitor().verdict(tenant.id(), expected, in.onsets[i], verdict);
        return verdict;
    }

    /** Gives the controller the step needed now, if it does not have it. Returns when to call again. */
    long actuate() {
        long now = context.clock().now();
        if (schedule.isEmpty()) {
            if (!configured() && now >= retryAt) {
                apply(context.offer()
                        .steps()
                        .stepFor(
                                tenant.registration().regime(),
                                tenant.registration().size()));
            }
            return configured() ? PtpClock.NEVER : retryAt;
        }
        Schedule plan = schedule.get();
        noteSilence(plan.silent(now));
        int step = plan.needed(now);
        if ((step != applied || plan.overdue(now)) && (now >= retryAt || step != attempted) && !apply(step)) {
            // A late call changes what is needed.
            return now;
        }
        return configured() ? plan.nextChange() : Math.min(retryAt, plan.nextChange());
    }

    /** Applies the heaviest step before the adapter blocks or stops, which is safe for any length of time. */
    void brace() {
        if (schedule.isPresent() && applied != context.offer().steps().heaviest()) {
            apply(context.offer().steps().heaviest());
        }
    }

    private void noteSilence(boolean silentNow) {
        if (silentNow != silent) {
            if (heard) {
                context.monitor().event(tenant.id(), silentNow ? Event.CLIENT_SILENT : Event.CLIENT_HEARD);
            }
            silent = silentNow;
            heard = true;
        }
    }

    /** Returns false if the controller took the step too late. */
    private boolean apply(int step) {
        if (ended) {
            return true;
        }
        attempted = step;
        try {
            context.controller().apply(tenant, context.offer().steps().get(step).configuration());
        } catch (IOException | RuntimeException e) {
            applied = StepTable.NONE;
            retryAt = context.clock().now() + context.retry();
            schedule.ifPresent(Schedule::failed);
            context.monitor().failure(tenant.id(), Event.CONTROLLER_FAILED, e);
            return true;
        }
        applied = step;
        boolean inTime = schedule.isEmpty()
                || schedule.get().applied(step, context.clock().now());
        context.monitor().event(tenant.id(), Event.APPLIED);
        if (!inTime) {
            context.monitor().event(tenant.id(), Event.CONTROLLER_LATE);
        }
        return inTime;
    }
}
