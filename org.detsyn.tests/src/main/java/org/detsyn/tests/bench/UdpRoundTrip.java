package org.detsyn.tests.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.detsyn.generator.internal.runtime.carrier.Carrier;
import org.detsyn.generator.internal.runtime.client.Client;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.UdpTransport;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/**
 * Times each announcement to its verdict over UDP on loopback, at the contract's spacing, with both adapters on threads
 * of their own as they are deployed. The arguments are a contract and the number of changes.
 */
public final class UdpRoundTrip implements Listener {
    private static final int WARM_UP = 5000;
    /** Added to the lead, so that a verdict which takes longer than the lead is still timed. */
    private static final long HEADROOM = 500_000_000;

    private final long[] sent;
    private final long[] answered;

    private UdpRoundTrip(int changes) {
        sent = new long[WARM_UP + changes];
        answered = new long[sent.length];
    }

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        AdapterPair pair = new AdapterPair(args.length > 0 ? args[0] : AdapterPair.DEFAULT_CONTRACT);
        long[] times = new UdpRoundTrip(args.length > 1 ? Integer.parseInt(args[1]) : 30_000).measure(pair);
        System.out.printf(
                Locale.ROOT,
                "%d round trips: median %.1f us, 99%% %.1f us, 99.9%% %.1f us, worst %.1f us; the lead is %.0f us%n",
                times.length,
                micros(times, 0.5),
                micros(times, 0.99),
                micros(times, 0.999),
                micros(times, 1),
                pair.offer.terms().lead() / 1e3);
    }

    @Override
    public void verdict(int tenant, long sequence, long onset, Verdict verdict) {
        answered[(int) sequence - 1] = System.nanoTime();
    }

    private long[] measure(AdapterPair pair) throws IOException {
        PtpClock clock = PtpClock.system(0);
        Terms terms = pair.offer.terms();
        UdpTransport port = UdpTransport.listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        try (Carrier<?> carrier = pair.carrier(port, clock);
                AdapterPair.Announcer client = pair.new Announcer(UdpTransport.connect(port.address()), clock, this)) {
            new Thread(carrier).start();
            new Thread(client).start();
            while (client.status() == Client.Status.REGISTERING) {
                LockSupport.parkNanos(terms.spacing());
            }
            for (int i = 0; i < sent.length; i++) {
                long due = clock.now();
                sent[i] = System.nanoTime();
                client.announce(due + terms.lead() + HEADROOM);
                while (clock.now() < due + terms.spacing()) {
                    LockSupport.parkNanos(due + terms.spacing() - clock.now());
                }
            }
            LockSupport.parkNanos(2 * HEADROOM);
        }
        return IntStream.range(WARM_UP, sent.length)
                .mapToLong(i -> answered[i] - sent[i])
                .sorted()
                .toArray();
    }

    private static double micros(long[] sorted, double quantile) {
        return sorted[(int) Math.ceil(quantile * sorted.length) - 1] / 1e3;
    }
}
