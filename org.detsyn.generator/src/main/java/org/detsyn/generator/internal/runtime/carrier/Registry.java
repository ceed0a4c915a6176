package org.detsyn.generator.internal.runtime.carrier;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.Signer;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/**
 * The tenants that may register and those that have. A registration is in the journal before it is accepted.
 *
 * @param <C> the contract's configuration
 */
final class Registry<C> implements Closeable {
    private final Context<C> context;
    private final Admission admission;
    private final Optional<Journal> journal;
    /** Sorted, so that an account is found without boxing its number. */
    private final int[] ids;

    private final List<Account<C>> accounts = new ArrayList<>();

    Registry(Context<C> context) throws IOException {
        this.context = context;
        admission = new Admission(context.offer());
        SortedMap<Integer, Key> keys = new TreeMap<>(context.settings().keys());
        ids = keys.keySet().stream().mapToInt(Integer::intValue).toArray();
        long started = context.clock().now();
        keys.forEach((id, key) -> accounts.add(new Account<>(id, new Signer(key), started - 1)));
        Optional<Path> file = context.settings().journal();
        journal = file.isPresent()
                ? Optional.of(new Journal(file.get(), context.offer().terms().fingerprint()))
                : Optional.empty();
        try {
            for (JournalEntry entry : journal.map(Journal::entries).orElse(List.of())) {
                restore(entry);
            }
        } catch (Refusal e) {
            journal.orElseThrow().close();
            throw new IOException(file.orElseThrow() + " holds a registration that cannot be served: " + e.reason, e);
        }
    }

    List<Account<C>> accounts() {
        return accounts;
    }

    /** The place of a tenant in {@link #accounts}, or a negative number. */
    int indexOf(int id) {
        return Arrays.binarySearch(ids, id);
    }

    List<Tenant> tenants() {
        return accounts.stream()
                .flatMap(account -> account.tenancy.stream())
                .map(Tenancy::tenant)
                .toList();
    }

    /** Admits, records and configures a tenant. Repeating a session's request changes nothing. */
    void register(Account<C> account, Message request) throws Refusal {
        Tenant tenant = admission.admit(account.id, request.text, request.registration, tenants());
        boolean repeated = account.tenancy
                .filter(old -> old.session() == request.session && old.tenant().equals(tenant))
                .isPresent();
        if (!repeated) {
            store(new JournalEntry(account.id, account.latestStamp, request.session, Optional.of(tenant)));
            account.tenancy = account.tenancy.or(() -> Optional.of(new Tenancy<>(context, tenant, request.session)));
            account.tenancy.orElseThrow().begin(tenant, request.session);
            context.monitor().event(account.id, Event.REGISTERED);
        }
        account.tenancy.ifPresent(Tenancy::actuate);
        if (account.tenancy.isEmpty()) {
            throw new Refusal(Verdict.NOT_REGISTERED, "the carrier revoked the registration");
        }
        if (!account.tenancy.get().configured()) {
            release(account);
            throw new Refusal(Verdict.CARRIER_FAULT, "the carrier's controller failed");
        }
    }

    /** Withdraws a tenant's grants, then frees its slot. */
    void release(Account<C> account) throws Refusal {
        if (account.tenancy.isEmpty()) {
            return;
        }
        Tenancy<C> tenancy = account.tenancy.get();
        account.tenancy = Optional.empty();
        tenancy.end();
        try {
            // In this order, a kill cannot leave grants in a slot that the journal shows as free.
            withdraw(tenancy.tenant());
            store(new JournalEntry(account.id, account.latestStamp, tenancy.session(), Optional.empty()));
        } catch (Refusal e) {
            tenancy.reinstate();
            account.tenancy = Optional.of(tenancy);
            throw e;
        }
        context.monitor().event(account.id, Event.RELEASED);
    }

    @Override
    public void close() throws IOException {
        braceAll();
        accounts.forEach(account -> account.tenancy.ifPresent(Tenancy::end));
        if (journal.isPresent()) {
            journal.get().close();
        }
    }

    private void restore(JournalEntry entry) throws Refusal {
        int index = indexOf(entry.id());
        if (index >= 0) {
            Account<C> account = accounts.get(index);
            account.latestStamp = Math.max(account.latestStamp, entry.stamp());
            if (entry.tenant().isPresent()) {
                admission.checkEnvelope(entry.tenant().get().registration());
                account.tenancy =
                        Optional.of(new Tenancy<>(context, entry.tenant().get(), entry.session()));
                context.monitor().event(account.id, Event.RESTORED);
            }
        } else if (entry.tenant().isPresent()) {
            throw new Refusal(
                    Verdict.NOT_REGISTERED, "tenant " + entry.id() + " has no key; revoke it before removing its key");
        }
    }

    private void withdraw(Tenant tenant) throws Refusal {
        braceAll();
        try {
            context.controller().release(tenant);
        } catch (IOException | RuntimeException e) {
            context.monitor().failure(tenant.id(), Event.CONTROLLER_FAILED, e);
            throw new Refusal(Verdict.CARRIER_FAULT, "the carrier's controller failed, so the registration stays");
        }
    }

    private void store(JournalEntry entry) throws Refusal {
        if (journal.isPresent()) {
            // A disk may take longer than a lead, and no change can be applied meanwhile.
            braceAll();
            try {
                journal.get().append(entry);
            } catch (IOException e) {
                context.monitor().failure(entry.id(), Event.JOURNAL_FAILED, e);
                throw new Refusal(Verdict.CARRIER_FAULT, "the carrier cannot write its journal");
            }
        }
    }

    void braceAll() {
        accounts.forEach(account -> account.tenancy.ifPresent(Tenancy::brace));
    }

    /** A tenant that has a key. */
    static final class Account<C> {
        final int id;
        final Signer signer;
        /** Messages up to this stamp are replays. It starts at the carrier's own start. */
        long latestStamp;

        Optional<Tenancy<C>> tenancy = Optional.empty();

        Account(int id, Signer signer, long latestStamp) {
            this.id = id;
            this.signer = signer;
            this.latestStamp = latestStamp;
        }
    }
}
