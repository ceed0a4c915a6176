package org.detsyn.generator.internal.runtime.carrier;

import java.util.List;
import java.util.stream.Stream;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Registration;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/** Judges registrations against the envelope, and finds each tenant a slot on the medium. */
final class Admission {
    private final Offer<?> offer;

    Admission(Offer<?> offer) {
        this.offer = offer;
    }

    /**
     * Admits a tenant beside the others.
     *
     * @param present every admitted tenant, which includes this one if it registers again
     */
    Tenant admit(int id, String fingerprint, Registration registration, List<Tenant> present) throws Refusal {
        if (!fingerprint.equals(offer.terms().fingerprint())) {
            throw new Refusal(
                    Verdict.WRONG_CONTRACT,
                    "the carrier holds contract " + offer.terms().fingerprint());
        }
        checkEnvelope(registration);
        Fraction width = reservation(registration);
        List<Tenant> others =
                present.stream().filter(tenant -> tenant.id() != id).toList();
        if (others.size() >= offer.maxTenants()) {
            throw new Refusal(Verdict.NO_CAPACITY, "the contract covers at most " + offer.maxTenants() + " tenant(s)");
        }
        Stream<Fraction> own =
                present.stream().filter(tenant -> tenant.id() == id).map(Tenant::slotStart);
        Stream<Fraction> free = Stream.concat(
                Stream.of(Fraction.ZERO), others.stream().map(Tenant::slotEnd).sorted());
        return Stream.concat(own, free)
                .map(start -> new Tenant(id, registration, start, width))
                .filter(tenant -> fits(tenant, others))
                .findFirst()
                .orElseThrow(() -> new Refusal(Verdict.NO_CAPACITY, "no free slot takes " + width + " of the medium"));
    }

    void checkEnvelope(Registration registration) throws Refusal {
        if (registration.variant() != offer.variant()) {
            throw new Refusal(
                    Verdict.WRONG_VARIANT,
                    "the carrier runs variant " + offer.variant() + ", not " + registration.variant());
        }
        for (Offer.Limit limit : offer.envelope()) {
            if (limit.index() >= registration.parameters().size()) {
                throw new Refusal(Verdict.OUTSIDE_ENVELOPE, limit.name() + " is missing");
            }
            Fraction value = registration.parameters().get(limit.index());
            if (!value.within(limit.low(), limit.high())) {
                String range = (limit.low() + " .. " + limit.high() + " " + limit.unit()).strip();
                throw new Refusal(Verdict.OUTSIDE_ENVELOPE, limit.name() + " must be in " + range + ", not " + value);
            }
        }
    }

    private Fraction reservation(Registration registration) throws Refusal {
        if (offer.terms().dynamic()) {
            return offer.steps().largestOccupancy();
        }
        int step = offer.steps().stepFor(registration.regime(), registration.size());
        if (step == StepTable.NONE) {
            throw new Refusal(
                    Verdict.OUT_OF_RANGE, "the contract does not admit this regime at " + registration.size() + " B");
        }
        return offer.steps().get(step).occupancy();
    }

    private static boolean fits(Tenant tenant, List<Tenant> others) {
        return !tenant.slotEnd().exceeds(Fraction.ONE)
                && others.stream()
                        .noneMatch(other -> tenant.slotEnd().exceeds(other.slotStart())
                                && other.slotEnd().exceeds(tenant.slotStart()));
    }
}
