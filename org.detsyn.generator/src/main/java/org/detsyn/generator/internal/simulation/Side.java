package org.detsyn.generator.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.detsyn.generator.internal.adapters.CompiledAdapters;
import org.detsyn.generator.internal.adapters.Project;
import org.detsyn.generator.internal.runtime.carrier.Carrier;
import org.detsyn.generator.internal.runtime.carrier.Control;
import org.detsyn.generator.internal.runtime.carrier.Controller;
import org.detsyn.generator.internal.runtime.carrier.Offer;
import org.detsyn.generator.internal.runtime.carrier.Settings;
import org.detsyn.generator.internal.runtime.carrier.Successor;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Key;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Transport;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.contract.ClientState;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Variant;

/** One boundary's generated classes in one variant, called as a user's code would call them. */
final class Side {
    static final int TENANT = 1;

    final Project project;
    final Variant variant;

    private final CompiledAdapters compiled;
    private final Class<?> clientType;
    private final Class<?> carrierType;
    private final Class<?> variantType;
    private final Class<?> regimeType;
    private final Object variantConstant;

    Side(CompiledAdapters compiled, Project project, Variant variant) {
        this.compiled = compiled;
        this.project = project;
        this.variant = variant;
        clientType = type("client.ClientAdapter");
        carrierType = type("carrier.CarrierAdapter");
        variantType = type("protocol.Variant");
        regimeType = type("protocol.Regime");
        variantConstant =
                variantType.getEnumConstants()[project.boundary().variants().indexOf(variant)];
    }

    Offer<?> offer() {
        return (Offer<?>) call(() -> carrierType.getMethod("offer", variantType).invoke(null, variantConstant));
    }

    Service service(Regime regime) {
        return variant.guarantee().service(regime.name());
    }

    Client newClient(Key key, Transport transport, PtpClock clock, Listener listener) {
        return (Client) construct(clientType, TENANT, key, transport, clock, listener);
    }

    Carrier<?> newCarrier(Settings settings, Controller<Object> controller, Transport transport, PtpClock clock) {
        return (Carrier<?>) construct(carrierType, variantConstant, settings, controller, transport, clock);
    }

    /** The relay that announces to this boundary's carrier. */
    Successor newRelay(Client client) {
        return (Successor) construct(type("relay.Relay"), TENANT, client, Successor.NONE);
    }

    /** Registers the requested deployment under a dynamic contract. */
    void register(Client client) {
        Object deployment = requested();
        run(() -> clientType.getMethod("register", deployment.getClass()).invoke(client, deployment));
    }

    /** Registers the requested deployment and one regime under a static contract. */
    void register(Client client, Regime regime) {
        Object deployment = requested();
        run(() -> clientType
                .getMethod("register", deployment.getClass(), regimeType)
                .invoke(client, deployment, constant(regime)));
    }

    /** A typed state, from its inputs in base units. */
    Object newState(ClientState state, List<Rational> inputs) {
        Object[] arguments = new Object[inputs.size()];
        for (int i = 0; i < arguments.length; i++) {
            Rational input = inputs.get(i);
            arguments[i] = state.inputs().get(i).whole()
                    ? input.longValueExact()
                    : new Fraction(input.numerator(), input.denominator());
        }
        return construct(type("client." + project.stateType(state)), arguments);
    }

    long sizeOf(Object state) {
        return (long) call(() -> state.getClass().getMethod("size").invoke(state));
    }

    void announce(Client client, Script.Change change) {
        if (change.state().isPresent()) {
            Object state = change.state().get();
            run(() -> clientType
                    .getMethod("announce", state.getClass(), long.class)
                    .invoke(client, state, change.onset()));
        } else {
            run(() -> clientType
                    .getMethod("announce", regimeType, long.class, long.class)
                    .invoke(client, constant(change.regime()), change.size(), change.onset()));
        }
    }

    /** The controls in a typed configuration, by their names on the Card. */
    Map<String, Quantity> controls(Object configuration) {
        Map<String, Quantity> controls = new TreeMap<>();
        for (Project.Member member : project.controls()) {
            Object value = call(
                    () -> configuration.getClass().getMethod(member.identifier).invoke(configuration));
            Optional<?> present = value instanceof Optional<?> optional ? optional : Optional.of(value);
            present.map(control -> ((Control) control).exact())
                    .ifPresent(exact -> controls.put(
                            member.name,
                            member.example.withMagnitude(Rational.of(exact.numerator(), exact.denominator()))));
        }
        return controls;
    }

    private Object requested() {
        return call(() ->
                type("protocol.Deployment").getMethod("requested", variantType).invoke(null, variantConstant));
    }

    private Object constant(Regime regime) {
        return regimeType
                .getEnumConstants()[
                project.regimes().stream().map(Regime::name).toList().indexOf(regime.name())];
    }

    private Class<?> type(String name) {
        return (Class<?>) call(() -> compiled.type(project, name));
    }

    private static Object construct(Class<?> type, Object... arguments) {
        return call(() -> type.getConstructors()[0].newInstance(arguments));
    }

    private static void run(Reflective action) {
        call(() -> Optional.ofNullable(action.call()));
    }

    private static Object call(Reflective action) {
        try {
            return action.call();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the generated adapters failed", e);
        }
    }

    private interface Reflective {
        Object call() throws ReflectiveOperationException;
    }
}
