package org.detsyn.synthesis.internal.chain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Service;

/** What a settled boundary does to the traffic, in any of its variants and deployments. */
public record Passage(Boundary boundary) {
    /** The longest that a regime takes; empty if no variant admits it. */
    public Optional<Time> latency(String regime) {
        return served().filter(service -> service.regime().equals(regime))
                .map(Service::latency)
                .reduce(Time::max);
    }

    /** Whether the regime is admitted whichever variant is deployed. */
    boolean alwaysAdmits(String regime) {
        return boundary.variants().stream()
                .allMatch(variant -> variant.guarantee().service(regime).admitted());
    }

    /** The least that any traffic takes, in whole nanoseconds. The next carrier sees each nominal instant this much later. */
    public Time shift() {
        return Time.ofNanos(1)
                .times(served().map(Service::leastLatency)
                        .reduce(Time::min)
                        .orElseThrow()
                        .nanos()
                        .floor());
    }

    /** The jitter of a regime as it departs. */
    public Time jitter(Regime regime) {
        return regime.jitter()
                .plus(latency(regime.name())
                        .map(latency -> latency.minus(shift()))
                        .orElse(Time.ZERO));
    }

    /** The lead that remains for the next carrier. */
    public Optional<Time> lead(Time relayDelay) {
        return boundary.declaration()
                .commitments()
                .map(commitments -> commitments.lead().plus(shift()).minus(relayDelay));
    }

    /** Whether the next carrier's declaration allows all that departs, as the stored relay announces it. */
    public boolean isCoveredBy(Declaration next) {
        Boundary.Relay relay = boundary.relay().orElseThrow();
        List<Regime> own = boundary.declaration().regimes();
        boolean inTime = lead(relay.delay())
                .flatMap(lead -> next.commitments()
                        .filter(commitments -> commitments.lead().exceeds(lead)))
                .isEmpty();
        return inTime
                && relay.onsetShift().equals(shift())
                && own.size() == next.regimes().size()
                && IntStream.range(0, own.size())
                        .allMatch(index -> !jitter(own.get(index))
                                .exceeds(next.regimes().get(index).jitter()));
    }

    /** The facts in which the next carrier's declaration differs from the client's own. */
    Map<String, Quantity> departing(Time relayDelay) {
        Map<String, Quantity> facts = new TreeMap<>();
        lead(relayDelay).ifPresent(lead -> facts.put("lead", lead.quantity()));
        boundary.declaration()
                .regimes()
                .forEach(regime ->
                        facts.put(regime.name() + ".jitter", jitter(regime).quantity()));
        return facts;
    }

    private Stream<Service> served() {
        return boundary.variants().stream()
                .flatMap(variant -> variant.guarantee().services().stream())
                .filter(Service::admitted);
    }
}
