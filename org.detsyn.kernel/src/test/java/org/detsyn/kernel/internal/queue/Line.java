package org.detsyn.kernel.internal.queue;

import org.detsyn.kernel.internal.quantity.Size;

/** A gated burst on the line, block by block. */
public final class Line {
    private Line() {}

    /** The line bytes sent when the byte at this position in the whole grant is delivered. */
    public static Size sentBy(Slotted server, Size position) {
        if (server.coding().isEmpty()) {
            return position;
        }
        Coding code = server.coding().get();
        Size stream = code.prefix().plus(server.grant()).plus(server.overhead()).plus(code.suffix());
        Size coded = Size.ZERO;
        Size sent = Size.ZERO;
        while (code.prefix().plus(position).exceeds(coded)) {
            Size block = code.blockData().min(stream.minus(coded));
            coded = coded.plus(block);
            sent = sent.plus(block).plus(code.blockParity());
        }
        return sent;
    }
}
