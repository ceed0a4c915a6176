package org.detsyn.generator.internal.runtime.carrier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Signer;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedMessageTest {
    @TempDir
    Path folder;

    @Test
    void aTruncatedOrMutatedMessageChangesNothing() throws IOException {
        Port port = new Port();
        List<byte[]> fresh = undelivered(port);
        List<Object> before = state(port);
        for (byte[] message : fresh) {
            for (int length = 0; length < message.length; length++) {
                port.deliver(Arrays.copyOf(message, length));
            }
        }
        qt().withFixedSeed(1).withExamples(5000).forAll(longs().all()).checkAssert(seed -> {
            port.deliver(mutated(fresh, new Random(seed)));
            assertEquals(before, state(port));
        });

        // Had any been taken, its stamp would make the undamaged ones stale.
        fresh.forEach(port::deliver);
        assertEquals(0, port.carrier.count(Event.STALE));
        assertEquals(1, port.carrier.count(Event.RELEASED));
    }

    @Test
    void rubbishUnderAValidTagThrowsNothingAndLeavesOtherTenantsAlone() {
        Signer signer = new Signer(Port.KEYS.get(1));
        qt().withFixedSeed(2).withExamples(500).forAll(longs().all()).checkAssert(seed -> {
            try {
                Port port = new Port();
                Port.TestClient neighbour = port.register(2);
                neighbour.announce(200, port.now + Port.LEAD);
                List<byte[]> fresh = undelivered(port);
                Random random = new Random(seed);
                for (int i = 0; i < 10; i++) {
                    byte[] message = mutated(fresh, random);
                    signer.sign(ByteBuffer.wrap(message).position(message.length - 16));
                    port.deliver(message);
                }
                port.run(Port.LEAD);
                assertEquals(200, port.grants.get(2));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void anotherTenantsKeyChangesNothing() throws IOException {
        Port port = new Port();
        List<byte[]> fresh = undelivered(port);
        List<Object> before = state(port);
        for (byte[] message : fresh) {
            new Signer(Port.KEYS.get(2)).sign(ByteBuffer.wrap(message).position(message.length - 16));
            port.deliver(message);
        }
        assertEquals(before, state(port));
        assertEquals(fresh.size(), port.carrier.count(Event.UNAUTHENTIC));
    }

    @Test
    void aReplayChangesNothingEvenAfterARestart() throws IOException {
        Settings settings = Settings.journalled(Port.KEYS, folder.resolve("journal"));
        Port port = new Port(settings);
        Port.TestClient client = port.light();
        client.release();
        port.run(0);
        for (int life = 0; life < 2; life++) {
            client.tap.sent.forEach(port::deliver);
            assertEquals(List.of(), port.carrier.tenants());
            assertEquals(client.tap.sent.size(), port.carrier.count(Event.STALE));
            port.carrier.close();
            port.carrier = port.carrier(Port.offer(Port.HEAVIER, Port.LIGHTER), settings);
        }
        port.carrier.close();
    }

    /** One message of each type that a client sends, which the carrier has not seen. */
    private static List<byte[]> undelivered(Port port) {
        Port.TestClient client = port.light();
        client.tap.cut = true;
        client.tap.sent.clear();
        port.run(Port.SPACING / 2);
        client.announce(300, port.now + Port.LEAD);
        client.register(Port.reach(10));
        client.release();
        port.clients.remove(client);
        return client.tap.sent;
    }

    private static byte[] mutated(List<byte[]> messages, Random random) {
        byte[] original = messages.get(random.nextInt(messages.size()));
        byte[] message = Arrays.copyOf(original, random.nextInt(4) == 0 ? 24 + random.nextInt(1300) : original.length);
        do {
            message[random.nextInt(message.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
        } while (random.nextBoolean() || Arrays.equals(message, original));
        return message;
    }

    private static List<Object> state(Port port) {
        long verdicts =
                Stream.of(Verdict.values()).mapToLong(port.carrier::count).sum();
        return List.of(
                port.carrier.tenants(),
                Map.copyOf(port.grants),
                verdicts,
                port.carrier.poll(),
                port.carrier.count(Event.REFUSED));
    }
}
