package org.detsyn.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Plain reference simulators that move one byte at a time, on a line of one byte a nanosecond. Each takes packets in
 * order and the start of one grant before them all, and returns when each packet is delivered.
 */
final class ByteByByte {
    static final long BYTE_TIME = 1000;

    private ByteByByte() {}

    record Sent(long instant, int bytes) {}

    /** A PON with 32 B before the 4 B header, a 4 B trailer and XGEM framing. */
    record Pon(long spacing, int grant, int maxPayload, int fecData, int fecParity, boolean streaming) {
        List<Long> deliver(List<Sent> packets, long firstBurst) {
            var delivered = new ArrayList<Long>();
            int[] left = packets.stream().mapToInt(Sent::bytes).toArray();
            for (long start = firstBurst; delivered.size() < packets.size(); start += spacing) {
                var onLine = new long[4 + grant + 4];
                var decoded = new long[onLine.length];
                layOut(start, onLine, decoded);
                int at = 4;
                while (4 + grant - at >= 16 && delivered.size() < packets.size()) {
                    int head = delivered.size();
                    if (packets.get(head).instant() >= (streaming ? onLine[at] : start)) {
                        at += 4;
                        continue;
                    }
                    at += 8;
                    int payload = 0;
                    for (; left[head] > 0 && payload < maxPayload && at < 4 + grant; at++, payload++) {
                        if (--left[head] == 0) {
                            delivered.add(decoded[at]);
                        }
                    }
                    for (; payload < 8 || payload % 4 != 0; payload++) {
                        at++;
                    }
                }
            }
            return delivered;
        }

        private void layOut(long start, long[] onLine, long[] decoded) {
            long time = start + 32 * BYTE_TIME;
            int codewordStart = 0;
            for (int i = 0; i < onLine.length; i++) {
                onLine[i] = time;
                time += BYTE_TIME;
                if (i + 1 - codewordStart == fecData || i + 1 == onLine.length) {
                    time += fecParity * BYTE_TIME;
                    Arrays.fill(decoded, codewordStart, i + 1, time);
                    codewordStart = i + 1;
                }
            }
        }
    }

    /** A 5G uplink with a block in every U slot; {@code firstSlot} starts the pattern. */
    record Cell(long slot, String pattern, int room, int packetHeader) {
        List<Long> deliver(List<Sent> packets, long firstSlot) {
            var delivered = new ArrayList<Long>();
            int sent = 0;
            for (int index = 0; delivered.size() < packets.size(); index++) {
                long start = firstSlot + index * slot;
                int bytes = pattern.charAt(index % pattern.length()) == 'U' ? room : 0;
                for (; bytes > 0 && delivered.size() < packets.size(); bytes--) {
                    Sent head = packets.get(delivered.size());
                    if (head.instant() < start && ++sent == packetHeader + head.bytes()) {
                        delivered.add(start);
                        sent = 0;
                    }
                }
            }
            return delivered;
        }
    }

    /** An Ethernet port behind a gate, for packets of one frame. Every instant must be a whole nanosecond. */
    record Gate(long cycle, int window) {
        List<Long> deliver(List<Sent> packets, long firstWindow) {
            var delivered = new ArrayList<Long>();
            int left = 0;
            for (long time = firstWindow; delivered.size() < packets.size(); time += BYTE_TIME) {
                Sent head = packets.get(delivered.size());
                int frame = Math.max(head.bytes(), 42) + 42;
                if (left == 0 && head.instant() <= time && (time - firstWindow) % cycle / BYTE_TIME + frame <= window) {
                    left = frame;
                }
                if (left > 0 && --left == 0) {
                    delivered.add(time + BYTE_TIME);
                }
            }
            return delivered;
        }
    }
}
