package org.detsyn.oracle.internal.pon;

import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Pace;

/** The upstream line of a TDM-PON: how packets are framed, how bursts are coded, and when each ONU may send. */
final class PonLine {
    final int word;
    final int packetHeader;
    final int maxPayload;
    final int burstHeader;
    final int burstTrailer;
    final int fecData;
    final int fecParity;
    final int tenants;
    final int burstsPerFrame;
    final boolean streaming;
    /** Seconds from one burst of an ONU to its next. */
    final BigFraction spacing;

    final Pace bursts;
    /** From the issue of a map until the ONU starts that map's frame, equalization included. */
    final long mapLead;
    /** The largest grant whose burst stays within the ONU's share of the spacing. */
    final long largestGrant;

    private final int alignment;
    private final int minPayload;
    private final Pace bytes;
    private final Pace shares;
    private final long overheadTime;

    PonLine(Facts facts, int burstsPerFrame) {
        this.burstsPerFrame = burstsPerFrame;
        word = facts.bytes("word", 1);
        packetHeader = facts.bytes("packetHeader", 0);
        alignment = facts.bytes("packetAlignment", 1);
        minPayload = Math.max(1, facts.bytes("minPayload", 0));
        maxPayload = facts.bytes("maxPayload", minPayload);
        burstHeader = facts.bytes("burstHeader", 0);
        burstTrailer = facts.bytes("burstTrailer", 0);
        fecData = facts.bytes("fecData", 1);
        fecParity = facts.bytes("fecCodeword", fecData) - fecData;
        tenants = facts.count("tenants", Limits.PER_FRAME);
        streaming = isStreaming(facts);

        BigFraction lineRate = facts.positive("lineRate");
        BigFraction overhead = facts.amount("burstOverhead");
        spacing = facts.positive("framePeriod").divide(burstsPerFrame);
        bursts = Pace.ofEvents(spacing, "framePeriod");
        shares = new Pace(spacing.divide(tenants), "tenants");
        bytes = new Pace(lineRate.reciprocal(), "lineRate");
        overheadTime = Exact.picos(overhead.divide(lineRate), "burstOverhead");
        BigFraction share = lineRate.multiply(spacing).divide(tenants);
        largestGrant = share.compareTo(overhead) < 0
                ? 0
                : largestGrantIn(facts.floorBytes(share.subtract(overhead), "lineRate"));

        BigFraction fibre = facts.upper("reach").multiply(2).subtract(facts.amount("reach"));
        mapLead = Exact.picos(fibre.multiply(facts.amount("fibreDelay")).add(facts.amount("responseTime")), "reach");
    }

    private static boolean isStreaming(Facts facts) {
        return switch (facts.text("burstFill")) {
            case "gated" -> false;
            case "streaming" -> true;
            default -> throw facts.unusable("burstFill", "must be gated or streaming");
        };
    }

    private long largestGrantIn(long codedBytes) {
        long codeword = (long) fecData + fecParity;
        long data = codedBytes / codeword * fecData + Math.max(0, codedBytes % codeword - fecParity);
        return Math.max(0, data - burstHeader - burstTrailer) / word * word;
    }

    /** The grant space of one frame with this much payload. */
    long framed(int payload) {
        int padded = Math.max(payload, minPayload);
        int over = padded % alignment;
        return (long) packetHeader + padded + (over == 0 ? 0 : alignment - over);
    }

    /** The grant space of a packet that no grant's end cuts. */
    long framedPacket(int bytes) {
        int fullFrames = (bytes - 1) / maxPayload;
        return fullFrames * framed(maxPayload) + framed(bytes - fullFrames * maxPayload);
    }

    /** The most payload that a fragment carries in this much room; zero if the room stays idle. */
    int fragmentIn(long room) {
        long payload = (room - packetHeader) / alignment * alignment;
        return payload < minPayload ? 0 : (int) payload;
    }

    /** Where a tenant's burst starts within the spacing. */
    long startOf(int tenant) {
        return shares.times(tenant);
    }

    /** The time from a burst's start until this much data and the parity of this many codewords are on the line. */
    long timeOf(long data, long codewords) {
        return overheadTime + bytes.times(data + codewords * fecParity);
    }

    /** The time from a burst's start until the byte at this offset in its grant goes on the line. */
    long timeOfOffset(long offset) {
        long data = burstHeader + offset;
        return timeOf(data, data / fecData);
    }
}
