package org.detsyn.generator.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.internal.contract.Contract;

/**
 * A contract as YANG instance data.
 *
 * @param json as RFC 7951 encodes it
 * @param notes what the user must know and the data cannot say
 */
public record Export(String json, List<String> notes) {
    /** Takes the first carrier and variant that the choice allows and the format fits, or throws {@link BadInputException}. */
    public static Export of(Contract contract, Format format, Selection.Choice choice) {
        List<Selection> selections = Selection.all(contract, choice);
        Selection selection =
                selections.stream().filter(format::fits).findFirst().orElse(selections.get(0));
        String json = format.export(selection);
        List<String> notes = new ArrayList<>();
        if (selections.size() > 1) {
            notes.add("this is the variant " + selection.variant().name() + " of "
                    + selection.boundary().carrier().name() + "; choose another with "
                    + (contract.boundaries().size() > 1 ? "--carrier or " : "") + "--variant");
        }
        if (!selection.verified()) {
            notes.add("this contract is unverified: no oracle has checked its bounds");
        }
        if (format == Format.TCONT) {
            notes.add(TcontExport.caveat(selection));
        }
        return new Export(json, notes);
    }
}
