package org.detsyn.generator.internal.runtime.client;

import java.util.Optional;
import org.detsyn.generator.internal.runtime.protocol.Endpoint;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Registration;
import org.detsyn.generator.internal.runtime.protocol.Signer;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.Transport;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/** The client's side of the protocol, for any contract. It repeats each message until the carrier has answered. */
public abstract class Client extends Endpoint {
    private static final long RETRY = 20_000_000;

    private final Terms terms;
    private final int tenant;
    private final Signer signer;

    private Outbox outbox;
    private Status status = Status.UNREGISTERED;
    private String refusal = "";
    private long session;
    private long latestStamp;
    private long interval = RETRY;
    private long nextMessage = PtpClock.NEVER;
    private long spacedUntil;
    private long horizonLimit = PtpClock.NEVER;

    protected Client(Terms terms, int tenant, Key key, Transport transport, PtpClock clock, Listener listener) {
        super(transport, clock, listener);
        this.terms = terms;
        this.tenant = tenant;
        this.signer = new Signer(key);
        this.outbox = new Outbox(tenant, monitor);
    }

    /** Where the registration stands. */
    public final synchronized Status status() {
        return status;
    }

    /** The carrier's reason, while the status is {@link Status#REFUSED}. */
    public final synchronized Optional<String> refusal() {
        return status == Status.REFUSED ? Optional.of(refusal) : Optional.empty();
    }

    /** Ends the registration. Stop sending traffic first: the carrier withdraws the grants at once. */
    public final synchronized void release() {
        if (status != Status.UNREGISTERED) {
            enter(Status.RELEASING);
            transmit();
        }
    }

    /** Begins a new session, in which nothing has been announced. */
    protected final synchronized void open(Registration registration) {
        enter(Status.REGISTERING);
        out.text = terms.fingerprint();
        out.registration = registration;
        session = Math.max(clock.now(), session + 1);
        outbox = new Outbox(tenant, monitor);
        spacedUntil = 0;
        transmit();
    }

    /** The first onset that the lead and the spacing allow at this moment. */
    protected final synchronized long firstAllowedOnset() {
        return Math.max(clock.now() + terms.lead(), spacedUntil);
    }

    /** Checks a change against the declaration, sends it, and returns its sequence number. */
    protected final synchronized long submit(int regime, long size, long onset) {
        if (status != Status.REGISTERED || closed()) {
            throw new IllegalStateException(
                    "only an open, registered client can announce; this one is " + (closed() ? "closed" : status));
        }
        long now = clock.now();
        outbox.expire(now);
        if (!terms.declares(regime, size)) {
            throw new RefusedException(
                    Verdict.OUT_OF_RANGE,
                    size + " B is outside the declared " + terms.regimes().get(regime));
        } else if (onset >= PtpClock.NEVER) {
            throw new RefusedException(
                    Verdict.OUT_OF_RANGE, "the onset " + onset + " is not a PTP time in nanoseconds");
        } else if (onset < now + terms.lead()) {
            throw new RefusedException(
                    Verdict.LATE, "the onset is " + (onset - now) + " ns ahead; the lead is " + terms.lead() + " ns");
        } else if (onset < spacedUntil) {
            throw new RefusedException(
                    Verdict.TOO_CLOSE, "the onset is " + (spacedUntil - onset) + " ns too soon after the previous one");
        } else if (outbox.full()) {
            throw new RefusedException(Verdict.TOO_MANY_PENDING, Terms.MAX_PENDING + " changes are pending already");
        }
        spacedUntil = onset + terms.spacing();
        long sequence = outbox.add(regime, size, onset);
        transmit();
        return sequence;
    }

    /**
     * Sends a change that an earlier carrier in a chain was told of. The traffic comes in any case, so it is passed on
     * even if it is late. Until the client is registered the carrier holds its heaviest configuration and needs none.
     */
    protected final synchronized void pass(int regime, long size, long onset) {
        if (status == Status.REGISTERED) {
            if (outbox.full()) {
                outbox.forgetAll();
            }
            outbox.add(regime, size, Math.min(onset, PtpClock.NEVER));
            transmit();
        }
    }

    /** Promises the carrier nothing from this onset on, where a client on its own would promise the whole lead. */
    protected final synchronized void limitHorizon(long onset) {
        horizonLimit = onset;
    }

    @Override
    protected final long act() {
        long now = clock.now();
        outbox.expire(now);
        if (now >= nextMessage) {
            transmit();
        }
        return Math.min(nextMessage, outbox.nextExpiry());
    }

    @Override
    protected final void received(int claimed) {
        if (claimed != tenant) {
            monitor.event(0, Event.UNAUTHENTIC);
        } else if (read(tenant, signer, false, latestStamp)) {
            if (in.session == session) {
                latestStamp = in.stamp;
                answered();
            } else {
                monitor.event(tenant, Event.STALE);
            }
        }
    }

    private void answered() {
        if (in.type == Message.Type.ACCEPT && status == Status.REGISTERING) {
            enter(Status.REGISTERED);
            interval = in.interval;
            nextMessage = terms.dynamic() ? clock.now() : PtpClock.NEVER;
            monitor.event(tenant, Event.REGISTERED);
        } else if (in.type == Message.Type.ACKNOWLEDGE && status == Status.REGISTERED) {
            outbox.expire(clock.now());
            outbox.acknowledge(in);
        } else if (in.type == Message.Type.RELEASED && status == Status.RELEASING) {
            enter(Status.UNREGISTERED);
            monitor.event(tenant, Event.RELEASED);
        } else if (in.type == Message.Type.REFUSE && status != Status.UNREGISTERED && status != Status.REFUSED) {
            // A clock can recover, and the registration outlasts the fault.
            if (in.verdicts[0] != Verdict.CLOCK_SKEW || status == Status.REGISTERING) {
                refusal = in.verdicts[0] + ": " + in.text;
                enter(Status.REFUSED);
            }
            monitor.refusal(tenant, in.verdicts[0], in.text);
        }
    }

    private void enter(Status next) {
        status = next;
        interval = RETRY;
        nextMessage = PtpClock.NEVER;
        outbox.abandon();
    }

    private void transmit() {
        long now = clock.now();
        Message.Type type = switch (status) {
            case REGISTERING -> Message.Type.REGISTER;
            case REGISTERED -> outbox.write(out, Math.min(now + terms.lead(), horizonLimit));
            default -> Message.Type.RELEASE;
        };
        send(type, tenant, session, signer);
        nextMessage = now + interval;
    }

    /** Where a registration stands. */
    public enum Status {
        UNREGISTERED,
        REGISTERING,
        REGISTERED,
        REFUSED,
        RELEASING
    }
}
