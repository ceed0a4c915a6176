package org.detsyn.generator.internal.export;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.internal.Json;

/** The YANG models that a contract can be exported to. */
public enum Format {
    TCONT("tcont"),
    DETNET("detnet"),
    BRIDGE_DELAY("bridge-delay"),
    GATE_LIST("gate-list");

    private final String option;

    Format(String option) {
        this.option = option;
    }

    /** The format with this name on the command line. */
    public static Format named(String option) {
        return Stream.of(values())
                .filter(format -> format.option.equals(option))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no format '" + option + "'. Use one of "
                        + Stream.of(values()).map(format -> format.option).collect(Collectors.joining(", ")) + "."));
    }

    /** The JSON of RFC 7951. Throws {@link BadInputException} if the contract lacks what the format needs. */
    String export(Selection selection) {
        return Json.pretty(
                switch (this) {
                    case TCONT -> TcontExport.of(selection);
                    case DETNET -> DetnetExport.of(selection);
                    case BRIDGE_DELAY -> BridgeDelayExport.of(selection);
                    case GATE_LIST -> GateListExport.of(selection);
                });
    }

    /** Whether the variant's queues are of the sort that the model describes. */
    boolean fits(Selection selection) {
        return switch (this) {
            case TCONT -> TcontExport.fits(selection);
            case GATE_LIST -> GateListExport.fits(selection);
            case DETNET, BRIDGE_DELAY -> true;
        };
    }
}
