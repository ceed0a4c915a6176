package org.detsyn.generator.internal.runtime.protocol;

import java.nio.ByteBuffer;
import java.security.DigestException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * HMAC-SHA-256 (RFC 2104) under one key, cut to 128 bits. It is built on the digest because {@code javax.crypto.Mac}
 * allocates for every message. One thread at a time may use it.
 */
public final class Signer {
    static final int TAG_BYTES = 16;

    private final MessageDigest digest;
    private final byte[] innerPad;
    private final byte[] outerPad;
    private final byte[] hash = new byte[32];

    public Signer(Key key) {
        innerPad = pad(key, 0x36);
        outerPad = pad(key, 0x5c);
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private static byte[] pad(Key key, int mask) {
        byte[] pad = key.secret();
        for (int i = 0; i < pad.length; i++) {
            pad[i] = (byte) (pad[i] ^ mask);
        }
        return pad;
    }

    /** Appends the tag of everything before the buffer's position. */
    public void sign(ByteBuffer message) {
        authenticate(message, message.position());
        message.put(hash, 0, TAG_BYTES);
    }

    /** Whether the buffer ends in the tag of the rest. The time taken does not show where a wrong tag differs. */
    public boolean verifies(ByteBuffer message) {
        int length = message.limit() - TAG_BYTES;
        if (length < 0) {
            return false;
        }
        authenticate(message, length);
        int difference = 0;
        for (int i = 0; i < TAG_BYTES; i++) {
            difference |= hash[i] ^ message.get(length + i);
        }
        return difference == 0;
    }

    private void authenticate(ByteBuffer message, int length) {
        try {
            digest.update(innerPad);
            digest.update(message.array(), message.arrayOffset(), length);
            digest.digest(hash, 0, hash.length);
            digest.update(outerPad);
            digest.update(hash);
            digest.digest(hash, 0, hash.length);
        } catch (DigestException e) {
            throw new IllegalStateException("a SHA-256 hash has 32 bytes", e);
        }
    }
}
