package org.detsyn.generator.internal.export;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rational;

/** YANG's types in JSON. */
final class Yang {
    static final Rational UINT32_MAX = Rational.of(0xFFFF_FFFFL);
    /** The traffic class that the exports give the client. */
    static final int TRAFFIC_CLASS = 7;

    private static final Rational UINT64_MAX =
            Rational.of(BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE));

    private Yang() {}

    static ObjectNode document() {
        return JsonNodeFactory.instance.objectNode();
    }

    static void putUint32(ObjectNode parent, String leaf, Rational whole) {
        parent.put(leaf, checked(leaf, whole, UINT32_MAX).longValueExact());
    }

    /** RFC 7951 writes 64-bit integers as strings. */
    static void putUint64(ObjectNode parent, String leaf, Rational whole) {
        parent.put(leaf, checked(leaf, whole, UINT64_MAX).toString());
    }

    private static Rational checked(String leaf, Rational value, Rational most) {
        if (value.compareTo(most) > 0) {
            throw new BadInputException("this format cannot hold the contract: " + leaf + " would be " + value
                    + ", and its largest value is " + most + ".");
        }
        return value;
    }
}
