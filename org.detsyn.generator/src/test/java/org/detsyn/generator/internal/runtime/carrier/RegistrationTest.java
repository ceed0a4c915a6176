package org.detsyn.generator.internal.runtime.carrier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.Registration;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.junit.jupiter.api.Test;

class RegistrationTest {
    @Test
    void tellsTheClientWhyItIsRefused() throws IOException {
        Port port = new Port();
        Terms other = new Terms("beef", true, Port.LEAD, Port.SPACING, Port.TERMS.regimes());
        Registration otherVariant = new Registration(1, List.of(Fraction.ONE), Message.NO_REGIME, 0);
        assertEquals(
                "WRONG_CONTRACT: the carrier holds contract f00d",
                port.register(1, other, Port.reach(1)).refusal().orElseThrow());
        assertEquals(
                "OUTSIDE_ENVELOPE: reach must be in 0 .. 5200 m, not 5201",
                port.register(1, Port.TERMS, Port.reach(5201)).refusal().orElseThrow());
        assertTrue(port.register(1, Port.TERMS, otherVariant)
                .refusal()
                .orElseThrow()
                .startsWith("WRONG_VARIANT"));
        assertEquals(List.of(), port.carrier.tenants());
        assertEquals(Map.of(), port.grants);
    }

    @Test
    void slotsMustFitAndNeverMove() throws IOException {
        Port port = new Port();
        Port.TestClient first = port.register(1);
        port.register(2);
        assertTrue(port.register(3).refusal().orElseThrow().startsWith("NO_CAPACITY"));

        first.release();
        port.run(10);
        port.register(2, Port.TERMS, Port.reach(100));
        port.register(3);
        assertEquals(
                List.of(Fraction.of(2, 5), Fraction.ZERO),
                port.carrier.tenants().stream().map(Tenant::slotStart).toList());
        assertEquals(Map.of(2, Port.HEAVIEST, 3, Port.HEAVIEST), port.grants);
    }

    @Test
    void theEnvelopeLimitsTheNumberOfTenants() throws IOException {
        Port port = new Port();
        Offer<Long> wide = Port.offer(Port.HEAVIER, Port.LIGHTER);
        port.carrier = port.carrier(
                new Offer<>(wide.terms(), 0, wide.envelope(), 1, wide.timing(), wide.steps()),
                Settings.unjournalled(Port.KEYS));
        port.register(1);
        assertEquals(Client.Status.REFUSED, port.register(2).status());
    }

    @Test
    void aRevokedClientIsTold() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        port.carrier.revoke(1);
        port.run(Port.SPACING);
        assertTrue(client.refusal().orElseThrow().startsWith("NOT_REGISTERED"));
        assertThrows(IllegalStateException.class, () -> client.announce(100, port.now + Port.LEAD));
    }

    @Test
    void isNotAcceptedUnlessTheControllerTookIt() throws IOException {
        Port port = new Port();
        port.controllerBroken = true;
        assertTrue(port.register(1).refusal().orElseThrow().startsWith("CARRIER_FAULT"));
    }

    @Test
    void twoTenantsMayNotShareAKey() {
        assertThrows(
                IllegalArgumentException.class,
                () -> Settings.unjournalled(Map.of(1, Port.KEYS.get(1), 2, Port.KEYS.get(1))));
    }
}
