package org.detsyn.oracle.internal.search;

import java.util.List;
import java.util.Optional;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.ethernet.SharedLine;
import org.detsyn.oracle.internal.ethernet.TimeAwareGates;
import org.detsyn.oracle.internal.nr.ConfiguredGrant;
import org.detsyn.oracle.internal.pon.FixedAllocation;
import org.detsyn.oracle.internal.pon.ReportedAllocation;
import org.detsyn.oracle.internal.sim.Medium;

/** A pair of bundled kinds, and the simulator of each element that the mechanism is at. */
public record Substrate(String carrierKind, String mechanismKind, Builder builder) {
    private static final List<Substrate> ALL = List.of(
            new Substrate("TdmPon", "FixedAllocation", (stage, hop) -> new FixedAllocation(stage)),
            new Substrate("TdmPon", "ReportedAllocation", (stage, hop) -> new ReportedAllocation(stage)),
            new Substrate("NrBridge", "ConfiguredGrant", (stage, hop) -> new ConfiguredGrant(stage)),
            new Substrate("SwitchedEthernet", "Fifo", SharedLine::fifo),
            new Substrate("SwitchedEthernet", "StrictPriority", SharedLine::strictPriority),
            new Substrate("SwitchedEthernet", "TimeAwareGates", TimeAwareGates::new));

    /** Reads one queue from the facts. */
    public interface Builder {
        Medium build(Scenario.Stage stage, Deployment.Hop hop);
    }

    public static Optional<Substrate> of(Deployment deployment) {
        return ALL.stream()
                .filter(substrate -> deployment.carrierKinds().contains(substrate.carrierKind)
                        && deployment.mechanismKinds().contains(substrate.mechanismKind))
                .findFirst();
    }
}
