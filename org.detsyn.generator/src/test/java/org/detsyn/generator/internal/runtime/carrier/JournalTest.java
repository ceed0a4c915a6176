package org.detsyn.generator.internal.runtime.carrier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.Registration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    /** Version 1, which every later Detsyn must read. */
    private static final Path FROZEN = Path.of("src/test/resources/frozen/journal-v1");

    @TempDir
    Path folder;

    @Test
    void readsAndWritesTheFrozenVersionOne() throws IOException {
        Path file = Files.copy(FROZEN, folder.resolve("journal"));
        Tenant second = new Tenant(
                2,
                new Registration(0, List.of(Fraction.of(10_001, 2)), Message.NO_REGIME, 0),
                Fraction.of(2, 5),
                Fraction.of(2, 5));
        assertEquals(List.of(second), restored(file));

        Path written = folder.resolve("written");
        try (Journal journal = new Journal(written, "f00d")) {
            journal.append(new JournalEntry(
                    1,
                    900_000,
                    900_000,
                    Optional.of(new Tenant(1, Port.reach(5000), Fraction.ZERO, Fraction.of(2, 5)))));
            journal.append(new JournalEntry(2, 900_100, 900_100, Optional.of(second)));
            journal.append(new JournalEntry(1, 900_200, 900_000, Optional.empty()));
        }
        assertEquals(-1, Files.mismatch(FROZEN, written));
    }

    @Test
    void aCutAtAnyByteLosesNoAcknowledgedRegistration() throws IOException {
        Path file = folder.resolve("journal");
        Port port = new Port(Settings.journalled(Port.KEYS, file));
        NavigableMap<Long, List<Tenant>> acknowledged = new TreeMap<>(Map.of(0L, List.of()));
        for (int tenant : List.of(1, 2, -1, 3)) {
            if (tenant > 0) {
                assertEquals(Client.Status.REGISTERED, port.register(tenant).status());
            } else {
                port.carrier.revoke(-tenant);
            }
            acknowledged.put(Files.size(file), port.carrier.tenants());
        }
        port.carrier.close();

        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length <= whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            List<Tenant> expected = acknowledged.floorEntry((long) length).getValue();
            assertEquals(expected, restored(file), "cut at " + length);
            try (Journal journal = new Journal(file, "f00d")) {
                journal.append(new JournalEntry(9, 1, 1, Optional.empty()));
            }
            assertEquals(expected, restored(file), "appended after a cut at " + length);
        }
    }

    @Test
    void anyOtherDamageIsRefusedAndLeftAsItIs() throws IOException {
        Path file = folder.resolve("journal");
        byte[] whole = Files.readAllBytes(FROZEN);
        for (int i = 0; i < whole.length - 1; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 1;
            Files.write(file, damaged);
            assertThrows(IOException.class, () -> restored(file), "byte " + i);
            assertArrayEquals(damaged, Files.readAllBytes(file));
        }
    }

    @Test
    void refusesAnotherContractAMissingKeyAndASecondCarrier() throws IOException {
        Path file = Files.copy(FROZEN, folder.resolve("journal"));
        assertThrows(IOException.class, () -> new Journal(file, "beef"));
        assertThrows(IOException.class, () -> new Port(Settings.journalled(Map.of(1, Port.KEYS.get(1)), file)));
        try (Journal first = new Journal(file, "f00d")) {
            assertEquals(2, first.entries().size());
            assertThrows(IOException.class, () -> new Journal(file, "f00d"));
        }
    }

    @Test
    void staysShort() throws IOException {
        Path file = Files.copy(FROZEN, folder.resolve("journal"));
        Files.writeString(file, (Files.readAllLines(file).get(3) + "\n").repeat(2000), StandardOpenOption.APPEND);
        List<Tenant> before = restored(file);
        try (Journal journal = new Journal(file, "f00d")) {
            journal.append(new JournalEntry(3, 1, 1, Optional.empty()));
        }
        assertEquals(4, Files.readAllLines(file).size());
        assertEquals(before, restored(file));
    }

    private static List<Tenant> restored(Path file) throws IOException {
        try (Carrier<Long> carrier = new Port(Settings.journalled(Port.KEYS, file)).carrier) {
            return carrier.tenants();
        }
    }
}
