package org.detsyn.generator.internal.runtime.carrier;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.detsyn.generator.internal.runtime.protocol.Endpoint;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Transport;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/**
 * The carrier's side of the protocol, for any contract. It only ever answers. Its first poll gives each tenant in the
 * journal its heaviest configuration, and so does closing it or interrupting its thread.
 *
 * @param <C> the contract's configuration
 */
public abstract class Carrier<C> extends Endpoint {
    /** How far beyond the clock error a stamp may lie ahead. One further ahead would shut out later messages. */
    private static final long SKEW_ALLOWANCE = 1_000_000;

    private final Context<C> context;
    private final Registry<C> registry;

    protected Carrier(Offer<C> offer, Settings settings, Controller<C> controller, Transport transport, PtpClock clock)
            throws IOException {
        super(transport, clock, settings.listener());
        context = new Context<>(offer, settings, controller, clock, monitor);
        registry = new Registry<>(context);
    }

    /** The tenants that are registered. */
    public final synchronized List<Tenant> tenants() {
        return registry.tenants();
    }

    /** Ends a tenant's registration from the carrier's side. Without one it does nothing. */
    public final synchronized void revoke(int tenant) throws IOException {
        if (closed()) {
            throw new IllegalStateException("the adapter is closed");
        }
        int index = registry.indexOf(tenant);
        try {
            if (index >= 0) {
                registry.release(registry.accounts().get(index));
            }
        } catch (Refusal e) {
            throw new IOException(e.reason, e);
        }
    }

    @Override
    public final synchronized void close() throws IOException {
        if (!closed()) {
            try (registry) {
                super.close();
            }
        }
    }

    @Override
    protected final void beforeReceiving() {
        act();
    }

    @Override
    protected final synchronized void afterRunning() {
        if (!closed()) {
            registry.braceAll();
        }
    }

    @Override
    protected final long act() {
        long next = PtpClock.NEVER;
        List<Registry.Account<C>> accounts = registry.accounts();
        for (int i = 0; i < accounts.size(); i++) {
            Optional<Tenancy<C>> tenancy = accounts.get(i).tenancy;
            if (tenancy.isPresent()) {
                next = Math.min(next, tenancy.get().actuate());
            }
        }
        return next;
    }

    @Override
    protected final void received(int tenant) {
        int index = registry.indexOf(tenant);
        if (index < 0) {
            monitor.event(0, Event.UNAUTHENTIC);
            return;
        }
        Registry.Account<C> account = registry.accounts().get(index);
        if (read(tenant, account.signer, true, account.latestStamp)) {
            Message.Type answer;
            try {
                answer = serve(account);
            } catch (Refusal refusal) {
                monitor.refusal(tenant, refusal.verdict, refusal.reason);
                out.verdicts[0] = refusal.verdict;
                out.text = refusal.reason;
                answer = Message.Type.REFUSE;
            }
            send(answer, tenant, in.session, account.signer);
        }
    }

    /** Acts on an authentic, fresh message. Fills in the answer and returns its type. */
    private Message.Type serve(Registry.Account<C> account) throws Refusal {
        long ahead = in.stamp - clock.now();
        if (ahead > context.offer().timing().clockError() + SKEW_ALLOWANCE) {
            throw new Refusal(
                    Verdict.CLOCK_SKEW, "the client's clock is at least " + ahead + " ns ahead of the carrier's");
        }
        account.latestStamp = in.stamp;
        if (in.type == Message.Type.REGISTER) {
            registry.register(account, in);
            out.interval = context.interval();
            return Message.Type.ACCEPT;
        }
        if (in.type == Message.Type.RELEASE) {
            // A process that was replaced must not end the registration of the one that replaced it.
            if (account.tenancy.isPresent() && account.tenancy.get().session() <= in.session) {
                registry.release(account);
            }
            return Message.Type.RELEASED;
        }
        if (account.tenancy.isEmpty() || account.tenancy.get().session() != in.session) {
            throw new Refusal(Verdict.NOT_REGISTERED, "the carrier holds no registration for this session");
        }
        if (!context.offer().terms().dynamic()) {
            throw new Refusal(Verdict.OUT_OF_RANGE, "a static contract has no announcements");
        }
        account.tenancy.get().update(in, out);
        return Message.Type.ACKNOWLEDGE;
    }
}
