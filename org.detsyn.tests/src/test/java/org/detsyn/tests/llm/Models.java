package org.detsyn.tests.llm;

import java.nio.file.Path;
import org.detsyn.tests.Run;

/** Model-written models of the examples, as a scripted LLM submits them. */
final class Models {
    static final Path BRIDGE = Run.EXAMPLES.resolve("bridge.card");

    static final String CELL = """
            model Cell for FactoryCell.Preallocated {
              slot = subframe * baseSpacing / subcarrierSpacing
              queue Uplink : Slotted {
                form    = edge
                arrival = size + ceil(size / packet) * packetHeader
                grant   = transportBlock - grantHeader
                period  = length(slotPattern) * slot
              }
            }
            """;

    /** It takes every slot for an uplink slot. */
    static final String OPTIMISTIC_CELL = CELL.replace("length(slotPattern) * slot", "slot");

    private Models() {}

    static String pon(String mechanism) {
        return """
                model %1$sModel for AccessPon.%1$s {
                  interval  = framePeriod / grantsPerFrame
                  bytes     = floor(assuredRate * interval / word) * word
                  protected = burstHeader + bytes + burstTrailer
                  onLine    = burstOverhead + protected + ceil(protected / fecData) * (fecCodeword - fecData)
                  occupancy = onLine / lineRate / interval
                  setting assuredRate { step = word / interval }
                  queue Onu : Slotted {
                    form          = gated
                    arrival       = framed(size, packet, maxPayload, packetHeader, minPayload, packetAlignment)
                    grant         = bytes
                    grantOverhead = packetHeader + minPayload - packetAlignment
                    period        = interval
                    lineRate      = lineRate
                    blockData     = fecData
                    blockParity   = fecCodeword - fecData
                    blockPrefix   = burstHeader
                    blockSuffix   = burstTrailer
                  }
                  delay Preamble { most = burstOverhead / lineRate }
                  actuation {
                    earliest = (2 * upper(reach) - reach) * fibreDelay + responseTime
                    latest   = earliest + actuationJitter + framePeriod
                  }
                }
                """.formatted(mechanism);
    }
}
