package org.detsyn.generator.internal.runtime.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;

/** The secret that one tenant and the carrier share. */
public final class Key {
    private static final int MIN_BYTES = 16;
    private static final int MAX_BYTES = 64;

    /** Padded with zeros, as HMAC pads it. */
    private final byte[] secret;

    private Key(byte[] secret) {
        this.secret = Arrays.copyOf(secret, MAX_BYTES);
    }

    /** A key of 16 to 64 random bytes. */
    public static Key of(byte[] secret) {
        if (secret.length < MIN_BYTES || secret.length > MAX_BYTES) {
            throw new IllegalArgumentException("a key has 16 to 64 bytes, not " + secret.length);
        }
        Key key = new Key(secret);
        if (key.isNone()) {
            throw new IllegalArgumentException("a key of zeros is no secret; fill it with random bytes");
        }
        return key;
    }

    /** Reads a key from a file of hexadecimal digits, such as {@code openssl rand -hex 32} writes. */
    public static Key read(Path file) throws IOException {
        try {
            return of(HexFormat.of().parseHex(Files.readString(file, ISO_8859_1).strip()));
        } catch (IllegalArgumentException e) {
            throw new IOException(file + " must hold a random key of 32 to 128 hexadecimal digits", e);
        }
    }

    /** No secret: anyone who can reach the carrier can act as this tenant. Both sides must choose it. */
    public static Key insecureNone() {
        return new Key(new byte[0]);
    }

    /** Whether both are the same secret, so that the holder of one could sign for the other. */
    public boolean sharesSecretWith(Key other) {
        return !isNone() && MessageDigest.isEqual(secret, other.secret);
    }

    private boolean isNone() {
        return MessageDigest.isEqual(secret, new byte[MAX_BYTES]);
    }

    byte[] secret() {
        return secret.clone();
    }
}
