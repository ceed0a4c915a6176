package org.detsyn.synthesis.internal.contract;

import java.util.Map;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * One row of the size-to-grant table. Of two steps, in any regimes, the one with the larger grant is the heavier.
 *
 * @param grant bytes a period, without FEC and burst overhead; zero where nothing is reserved
 * @param controls the value of each of the mechanism's controls; empty if it has none
 * @param occupancy the share of the medium that one tenant at this step takes
 * @param bound the steady latency bound at {@code largestSize}, for the requested deployment
 */
public record Step(Size largestSize, Size grant, Map<String, Quantity> controls, Rational occupancy, Time bound) {}
