package org.detsyn.generator.internal.runtime.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Version 1 of the wire format: a header, a body and a tag, in network byte order. */
public final class Codec {
    /** No message is longer, so none is fragmented on an ordinary path. */
    public static final int MAX_BYTES = 1200;

    private static final short MAGIC = 0x4453;
    private static final byte VERSION = 1;
    private static final int TENANT_OFFSET = 4;
    private static final int HEADER_BYTES = 24;
    private static final int MAX_FIELD_BYTES = 255;
    private static final Message.Type[] TYPES = Message.Type.values();
    private static final Verdict[] VERDICTS = Verdict.values();

    private Codec() {}

    /** Replaces the buffer's content with the signed message, ready to send. */
    public static void encode(Message message, Signer signer, ByteBuffer out) {
        out.clear().putShort(MAGIC).put(VERSION).put((byte) message.type.code);
        out.putInt(message.tenant).putLong(message.session).putLong(message.stamp);
        switch (message.type) {
            case REGISTER -> putRegistration(message, out);
            case ACCEPT -> out.putLong(message.interval);
            case REFUSE -> putText(message.text, out.put((byte) message.verdicts[0].code()));
            case ANNOUNCE, KEEP_ALIVE -> putChanges(message, out);
            case ACKNOWLEDGE -> putVerdicts(message, out);
            case RELEASE, RELEASED -> {}
        }
        signer.sign(out);
        out.flip();
    }

    /** Whether a datagram starts like a message of this version, so that {@link #tenant} can be read. */
    public static boolean framed(ByteBuffer in) {
        return in.limit() >= HEADER_BYTES + Signer.TAG_BYTES
                && in.limit() <= MAX_BYTES
                && in.getShort(0) == MAGIC
                && in.get(2) == VERSION;
    }

    /** The tenant that a framed datagram claims to belong to. */
    public static int tenant(ByteBuffer in) {
        return in.getInt(TENANT_OFFSET);
    }

    /** Reads a framed datagram whose tag has been verified. Returns false, leaving rubbish, if it is malformed. */
    public static boolean decode(ByteBuffer in, Message message) {
        in.limit(in.limit() - Signer.TAG_BYTES).position(3);
        try {
            message.type = type(in.get());
            message.tenant = in.getInt();
            message.session = natural(in);
            message.stamp = natural(in);
            switch (message.type) {
                case REGISTER -> getRegistration(in, message);
                case ACCEPT -> message.interval = natural(in);
                case REFUSE -> getRefusal(in, message);
                case ANNOUNCE, KEEP_ALIVE -> getChanges(in, message);
                case ACKNOWLEDGE -> getVerdicts(in, message);
                case RELEASE, RELEASED -> {}
            }
            return !in.hasRemaining();
        } catch (BufferUnderflowException | IllegalArgumentException | ArithmeticException e) {
            return false;
        }
    }

    private static void putRegistration(Message message, ByteBuffer out) {
        Registration registration = message.registration;
        putText(message.text, out);
        out.putShort((short) registration.variant()).putShort((short) registration.regime());
        out.putLong(registration.size()).put((byte) registration.parameters().size());
        for (Fraction parameter : registration.parameters()) {
            putField(parameter.numerator().toByteArray(), out);
            putField(parameter.denominator().toByteArray(), out);
        }
    }

    private static void getRegistration(ByteBuffer in, Message message) {
        message.text = new String(field(in), UTF_8);
        int variant = in.getChar();
        int regime = in.getChar();
        long size = natural(in);
        List<Fraction> parameters = new ArrayList<>();
        for (int left = Byte.toUnsignedInt(in.get()); left > 0; left--) {
            parameters.add(new Fraction(new BigInteger(field(in)), new BigInteger(field(in))));
        }
        message.registration = new Registration(variant, parameters, regime, size);
    }

    private static void getRefusal(ByteBuffer in, Message message) {
        message.verdicts[0] = verdict(in.get());
        message.text = new String(field(in), UTF_8);
    }

    private static void putChanges(Message message, ByteBuffer out) {
        out.putLong(message.horizon).putLong(message.unsettled);
        out.putLong(message.first).put((byte) message.count);
        for (int i = 0; i < message.count; i++) {
            out.putShort((short) message.regimes[i]).putLong(message.sizes[i]).putLong(message.onsets[i]);
        }
    }

    private static void getChanges(ByteBuffer in, Message message) {
        message.horizon = natural(in);
        message.unsettled = natural(in);
        getSequence(in, message);
        for (int i = 0; i < message.count; i++) {
            message.regimes[i] = in.getChar();
            message.sizes[i] = natural(in);
            message.onsets[i] = natural(in);
        }
    }

    private static void putVerdicts(Message message, ByteBuffer out) {
        out.putLong(message.settled).putLong(message.first).put((byte) message.count);
        for (int i = 0; i < message.count; i++) {
            out.put((byte) message.verdicts[i].code());
        }
    }

    private static void getVerdicts(ByteBuffer in, Message message) {
        message.settled = natural(in);
        getSequence(in, message);
        for (int i = 0; i < message.count; i++) {
            message.verdicts[i] = verdict(in.get());
        }
    }

    private static void getSequence(ByteBuffer in, Message message) {
        message.first = natural(in);
        message.count = Byte.toUnsignedInt(in.get());
        require(message.first > 0 && message.count <= Message.MAX_CHANGES, "no such sequence");
    }

    private static void putText(String text, ByteBuffer out) {
        byte[] bytes = text.getBytes(UTF_8);
        putField(Arrays.copyOf(bytes, Math.min(bytes.length, MAX_FIELD_BYTES)), out);
    }

    private static void putField(byte[] field, ByteBuffer out) {
        require(
                field.length <= MAX_FIELD_BYTES && field.length + Signer.TAG_BYTES < out.remaining(),
                "the deployment's values have too many digits for one message");
        out.put((byte) field.length).put(field);
    }

    private static byte[] field(ByteBuffer in) {
        byte[] field = new byte[Byte.toUnsignedInt(in.get())];
        in.get(field);
        return field;
    }

    /** Keeping every 64-bit field in this range means that no later arithmetic on it overflows. */
    private static long natural(ByteBuffer in) {
        long value = in.getLong();
        require(value >= 0 && value <= PtpClock.NEVER, "a number is out of range");
        return value;
    }

    private static Message.Type type(int code) {
        for (Message.Type type : TYPES) {
            if (type.code == code) {
                return type;
            }
        }
        throw new IllegalArgumentException("no such type");
    }

    private static Verdict verdict(int code) {
        for (Verdict verdict : VERDICTS) {
            if (verdict.code() == code) {
                return verdict;
            }
        }
        throw new IllegalArgumentException("no such verdict");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
