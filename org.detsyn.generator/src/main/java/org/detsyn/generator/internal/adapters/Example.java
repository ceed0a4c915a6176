package org.detsyn.generator.internal.adapters;

import java.util.List;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Variant;

/** The variant and regime that the demo and the generated tests use: the first with anything admitted. */
final class Example {
    final Variant variant;
    final Regime regime;

    private Example(Variant variant, Regime regime) {
        this.variant = variant;
        this.regime = regime;
    }

    static Example of(Project project) {
        for (Variant variant : project.boundary().variants()) {
            List<Service> services = project.services(variant);
            for (int i = 0; i < services.size(); i++) {
                if (services.get(i).admitted()) {
                    return new Example(variant, project.regimes().get(i));
                }
            }
        }
        throw new BadInputException("the contract admits no regime, so there is nothing for adapters to do");
    }
}
