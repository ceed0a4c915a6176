package org.detsyn.generator.internal.adapters;

import java.util.List;
import java.util.Locale;

/** A Maven module of one boundary's project, and the package that it holds. */
enum Part {
    PROTOCOL(
            "package-info Codec Endpoint Event Fraction Key Listener MemoryTransport Message Monitor PtpClock"
                    + " Registration Signer Terms Transport UdpTransport Verdict",
            "ContractTerms Deployment Regime Variant"),
    CLIENT("package-info Client Outbox RefusedException", "ClientAdapter"),
    CARRIER(
            "package-info Admission Arrears Carrier Context Control Controller Journal JournalEntry Offer Refusal"
                    + " Registry Schedule Settings StepTable Successor Tenancy Tenant Timeline",
            "CarrierAdapter Configuration"),
    DEMO("package-info Demo", "");

    private final String copied;
    private final String generated;

    Part(String copied, String generated) {
        this.copied = copied;
        this.generated = generated;
    }

    String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The files that are the same for every contract. */
    List<String> copied() {
        return List.of(copied.split(" "));
    }

    /** The generated types that other modules use. */
    List<String> generated() {
        return generated.isEmpty() ? List.of() : List.of(generated.split(" "));
    }

    List<Part> dependencies() {
        return switch (this) {
            case PROTOCOL -> List.of();
            case CLIENT, CARRIER -> List.of(PROTOCOL);
            case DEMO -> List.of(PROTOCOL, CLIENT, CARRIER);
        };
    }
}
