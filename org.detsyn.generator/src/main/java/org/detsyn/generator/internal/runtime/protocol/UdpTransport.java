package org.detsyn.generator.internal.runtime.protocol;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;

/** One message in each UDP datagram. */
public final class UdpTransport implements Transport {
    private static final long MILLISECOND = 1_000_000;

    private final DatagramChannel channel;
    private final Selector selector;
    private SocketAddress peer;

    private UdpTransport(InetSocketAddress address, boolean listening) throws IOException {
        peer = address;
        channel = DatagramChannel.open();
        try {
            (listening ? channel.bind(address) : channel.connect(address)).configureBlocking(false);
            selector = Selector.open();
            channel.register(selector, SelectionKey.OP_READ);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** The carrier's end. Port zero takes any free port. */
    public static UdpTransport listen(InetSocketAddress address) throws IOException {
        return new UdpTransport(address, true);
    }

    /** A client's end. */
    public static UdpTransport connect(InetSocketAddress carrier) throws IOException {
        return new UdpTransport(carrier, false);
    }

    /** The address that this end is bound to. */
    public InetSocketAddress address() throws IOException {
        return (InetSocketAddress) channel.getLocalAddress();
    }

    @Override
    public boolean receive(ByteBuffer into) throws IOException {
        SocketAddress sender = channel.receive(into);
        if (sender == null) {
            return false;
        }
        peer = sender;
        return true;
    }

    @Override
    public void send(ByteBuffer datagram) throws IOException {
        channel.send(datagram, peer);
    }

    /** A selector counts in milliseconds, so the last of a wait is spent in short naps. */
    @Override
    public void await(long nanos) throws IOException {
        if (nanos < 2 * MILLISECOND) {
            Transport.super.await(nanos);
        } else {
            selector.select(ready -> {}, nanos / MILLISECOND - 1);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            selector.close();
        }
    }
}
