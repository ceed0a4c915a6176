package org.detsyn.generator.internal.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Guarantee;

/** The traffic descriptor profiles of {@code bbf-xpongemtcont}: a fixed bandwidth for each flow. */
final class TcontExport {
    private static final int BITS_PER_BYTE = 8;

    private TcontExport() {}

    static ObjectNode of(Selection selection) {
        Time period = period(selection);
        ObjectNode document = Yang.document();
        ArrayNode profiles = document.putObject("bbf-xpongemtcont:xpongemtcont")
                .putObject("traffic-descriptor-profiles")
                .putArray("traffic-descriptor-profile");
        for (Selection.Flow flow : selection.flows()) {
            Rational bandwidth = flow.step()
                    .grant()
                    .times(BITS_PER_BYTE)
                    .per(period)
                    .bytesPerSecond()
                    .ceil();
            ObjectNode profile = profiles.addObject().put("name", selection.label(flow));
            Yang.putUint64(profile, "fixed-bandwidth", bandwidth);
            Yang.putUint64(profile, "assured-bandwidth", Rational.ZERO);
            Yang.putUint64(profile, "maximum-bandwidth", bandwidth);
            profile.put("additional-bw-eligibility-indicator", "none");
        }
        return document;
    }

    static String caveat(Selection selection) {
        return "the model has no leaf for the spacing of grants; the contract holds only with one every "
                + Quantities.exact(period(selection));
    }

    static boolean fits(Selection selection) {
        List<Guarantee.Port> ports = selection.guarantee().ports();
        return ports.size() == 1 && ports.get(0).period().isPresent() && selection.reserved();
    }

    private static Time period(Selection selection) {
        Guarantee guarantee = selection.guarantee();
        if (!fits(selection)) {
            throw new BadInputException("tcont describes one queue with a fixed grant each period, and the mechanism "
                    + guarantee.mechanism()
                    + (guarantee.ports().size() == 1
                            ? " has no such grant"
                            : " has " + guarantee.ports().size() + " queues")
                    + ". Use detnet or bridge-delay, which fit every contract.");
        }
        return guarantee.ports().get(0).period().get();
    }
}
