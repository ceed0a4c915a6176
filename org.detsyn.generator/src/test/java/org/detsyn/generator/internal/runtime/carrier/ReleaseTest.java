package org.detsyn.generator.internal.runtime.carrier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReleaseTest {
    @TempDir
    Path folder;

    @Test
    void aReplacedClientCannotReleaseItsReplacement() throws IOException {
        Port port = new Port();
        Port.TestClient replaced = port.light();
        Port.TestClient replacement = port.register(1);
        port.run(Port.SPACING);
        replaced.release();
        port.run(100 * Port.SPACING);
        assertEquals(Client.Status.UNREGISTERED, replaced.status());
        assertEquals(Client.Status.REGISTERED, replacement.status());
        assertEquals(Map.of(1, Port.HEAVIEST), port.grants);
    }

    @Test
    void aClientWhoseSecondRegistrationWasRefusedCanReleaseItsFirst() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        client.register(Port.reach(9999));
        port.run(10);
        client.release();
        port.run(10);
        assertEquals(Map.of(), port.grants);
    }

    @Test
    void aKillBeforeTheGrantsAreWithdrawnKeepsTheSlot() throws IOException {
        Settings settings = Settings.journalled(Port.KEYS, folder.resolve("journal"));
        Port port = new Port(settings);
        port.light();
        List<Tenant> before = port.carrier.tenants();
        port.beforeRelease = () -> {
            throw new AssertionError("killed");
        };
        assertThrows(AssertionError.class, () -> port.carrier.revoke(1));
        port.carrier.close();
        try (Carrier<Long> restarted = new Port(settings).carrier) {
            assertEquals(before, restarted.tenants());
        }
    }

    @Test
    void aReleaseThatCannotBeRecordedLeavesTheTenantServed() throws IOException {
        Path file = folder.resolve("journal");
        Port port = new Port(Settings.journalled(Port.KEYS, file));
        port.register(1);
        Files.delete(file);
        assertThrows(IOException.class, () -> port.carrier.revoke(1));
        port.run(10);
        assertEquals(Map.of(1, Port.HEAVIEST), port.grants);
        port.carrier.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"REGISTERED", "APPLIED", "CLIENT_SILENT"})
    void aTenantThatTheListenerRevokesGetsNoFurtherGrant(Event trigger) throws IOException {
        Port port = new Port();
        Listener revoker = new Listener() {
            @Override
            public void event(int tenant, Event event) {
                try {
                    if (event == trigger) {
                        port.carrier.revoke(tenant);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
        port.carrier = port.carrier(
                Port.offer(Port.HEAVIER, Port.LIGHTER),
                Settings.unjournalled(Port.KEYS).withListener(revoker));
        Port.TestClient client = port.register(1);
        if (trigger == Event.CLIENT_SILENT) {
            client.announce(100, port.now + Port.LEAD);
            port.run(2 * Port.LEAD);
            client.tap.cut = true;
            port.run(2 * Port.LEAD);
        } else {
            assertEquals(Client.Status.REFUSED, client.status());
        }
        assertEquals(List.of(), port.carrier.tenants());
        assertEquals(Map.of(), port.grants);
    }
}
