package org.detsyn.oracle.internal.ethernet;

import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Pace;
import org.detsyn.oracle.internal.sim.Shape;

/** The output port of a switch: its rate, and what a frame takes of it. */
record Wire(BigFraction rate, Pace bytes, int overhead, int minPayload, int maxPayload) {
    static Wire of(Facts carrier, Deployment.Hop hop) {
        BigFraction rate = Facts.of(hop).positive("portRate");
        int minPayload = Math.max(1, carrier.bytes("minPayload", 0));
        return new Wire(
                rate,
                new Pace(rate.reciprocal(), hop.name() + ".portRate"),
                carrier.bytes("frameOverhead", 0),
                minPayload,
                carrier.bytes("maxPayload", minPayload));
    }

    /** The line bytes of a frame with this payload. */
    long frame(int payload) {
        return (long) Math.max(payload, minPayload) + overhead;
    }

    /** The line bytes of all the frames of one arrival. */
    long frames(Shape shape) {
        return (shape.packets() - 1) * frames(shape.packet()) + frames(shape.lastPacket());
    }

    private long frames(int packet) {
        int full = (packet - 1) / maxPayload;
        return full * frame(maxPayload) + frame(packet - full * maxPayload);
    }
}
