package org.detsyn.tests.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.detsyn.generator.internal.adapters.CompiledAdapters;
import org.detsyn.generator.internal.adapters.Project;
import org.detsyn.generator.internal.runtime.carrier.Carrier;
import org.detsyn.generator.internal.runtime.carrier.Controller;
import org.detsyn.generator.internal.runtime.carrier.Offer;
import org.detsyn.generator.internal.runtime.carrier.Settings;
import org.detsyn.generator.internal.runtime.carrier.Tenant;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Registration;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.Transport;
import org.detsyn.synthesis.internal.contract.ContractJson;

/** Both adapters of a stored dynamic contract's first variant, with a key and a controller that does nothing. */
final class AdapterPair {
    static final String DEFAULT_CONTRACT = "out/Fronthaul/contract.json";

    private static final Key KEY = Key.of("for this benchmark only".getBytes(StandardCharsets.UTF_8));

    final Offer<?> offer;
    /** Random sizes of the first regime, too many for the branch predictor to learn. */
    private final long[] sizes;

    private int next;

    AdapterPair(String contract) throws IOException, ReflectiveOperationException {
        try (CompiledAdapters compiled = new CompiledAdapters(ContractJson.read(Path.of(contract)))) {
            Project project = compiled.projects().get(0);
            Class<?> variants = compiled.type(project, "protocol.Variant");
            Method offerOf = compiled.type(project, "carrier.CarrierAdapter").getMethod("offer", variants);
            offer = (Offer<?>) offerOf.invoke(null, variants.getEnumConstants()[0]);
        }
        Terms.Sizes range = offer.terms().regimes().get(0);
        sizes = new SplittableRandom(1)
                .longs(1 << 16, range.smallest(), range.largest() + 1)
                .toArray();
    }

    long nextSize() {
        return sizes[next++ & (sizes.length - 1)];
    }

    Carrier<?> carrier(Transport transport, PtpClock clock) throws IOException {
        return carrier(offer, transport, clock);
    }

    private static <C> Carrier<C> carrier(Offer<C> offer, Transport transport, PtpClock clock) throws IOException {
        Controller<C> idle = new Controller<>() {
            @Override
            public void apply(Tenant tenant, C configuration) {}

            @Override
            public void release(Tenant tenant) {}
        };
        return new Carrier<>(offer, Settings.unjournalled(Map.of(1, KEY)), idle, transport, clock) {};
    }

    /** A client that has asked to register. */
    final class Announcer extends Client {
        Announcer(Transport transport, PtpClock clock, Listener listener) {
            super(offer.terms(), 1, KEY, transport, clock, listener);
            List<Fraction> least =
                    offer.envelope().stream().map(Offer.Limit::low).toList();
            open(new Registration(offer.variant(), least, Message.NO_REGIME, 0));
        }

        void announce(long onset) {
            submit(0, nextSize(), onset);
        }
    }
}
