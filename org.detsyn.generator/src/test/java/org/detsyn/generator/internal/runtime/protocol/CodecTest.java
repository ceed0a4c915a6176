package org.detsyn.generator.internal.runtime.protocol;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

class CodecTest {
    private static final Signer SIGNER =
            new Signer(Key.of(HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f")));

    /** The file was packed and signed with Python's struct and hmac. It must never change. */
    @Test
    void writesAndReadsVersionOne() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/frozen/messages-v1"));
        assertEquals(Message.Type.values().length, lines.size());
        for (String line : lines) {
            String hex = line.substring(line.indexOf(' ') + 1);
            assertEquals(hex, encoded(sample(Message.Type.valueOf(line.substring(0, line.indexOf(' '))))));

            ByteBuffer datagram = ByteBuffer.wrap(HexFormat.of().parseHex(hex));
            Message read = new Message();
            assertTrue(Codec.framed(datagram) && SIGNER.verifies(datagram) && Codec.decode(datagram, read));
            assertEquals(hex, encoded(read));
        }
    }

    @Test
    void signsAsTheJdksHmacDoes() throws GeneralSecurityException {
        Random random = new Random(1);
        for (int keyBytes = 16; keyBytes <= 64; keyBytes++) {
            byte[] secret = new byte[keyBytes];
            byte[] content = new byte[random.nextInt(300)];
            random.nextBytes(secret);
            random.nextBytes(content);
            ByteBuffer signed = ByteBuffer.allocate(content.length + 16).put(content);
            new Signer(Key.of(secret)).sign(signed);

            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret, "HmacSHA256"));
            assertArrayEquals(
                    Arrays.copyOf(mac.doFinal(content), 16),
                    Arrays.copyOfRange(signed.array(), content.length, signed.limit()));
        }
    }

    /** HMAC pads with zeros, so a buffer that was never filled would sign exactly as no key does. */
    @Test
    void refusesAKeyOfZeros() {
        assertThrows(IllegalArgumentException.class, () -> Key.of(new byte[32]));
    }

    private static String encoded(Message message) {
        ByteBuffer buffer = ByteBuffer.allocate(Codec.MAX_BYTES);
        Codec.encode(message, SIGNER, buffer);
        return HexFormat.of().formatHex(buffer.array(), 0, buffer.limit());
    }

    private static Message sample(Message.Type type) {
        Message message = new Message();
        message.type = type;
        message.tenant = 7;
        message.session = 1000;
        message.stamp = 2000;
        message.text = type == Message.Type.REGISTER ? "f00d" : "far";
        message.registration = new Registration(1, List.of(Fraction.of(10_001, 2)), Message.NO_REGIME, 0);
        message.interval = 400;
        message.horizon = 5000;
        message.unsettled = PtpClock.NEVER;
        message.settled = 1500;
        message.first = 3;
        message.count = 1;
        message.sizes[0] = 13_400;
        message.onsets[0] = 6000;
        message.verdicts[0] = Verdict.OUTSIDE_ENVELOPE;
        return message;
    }
}
