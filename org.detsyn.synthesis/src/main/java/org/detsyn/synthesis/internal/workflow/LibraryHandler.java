package org.detsyn.synthesis.internal.workflow;

import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.Workbench;
import org.detsyn.synthesis.internal.model.Site;

/** The handler that knows the bundled kinds, and gives each its standard model. */
public final class LibraryHandler implements Handler {
    private final Request request;

    public LibraryHandler(Request request) {
        this.request = request;
    }

    @Override
    public Proposal model(Workbench workbench) {
        Carrier carrier = request.legs().stream()
                .map(Leg::carrier)
                .filter(each -> each.name().equals(workbench.carrier()))
                .findFirst()
                .orElseThrow();
        Mechanism mechanism = Site.named(carrier, workbench.mechanism()).get(0).mechanism();
        if (mechanism.model().isPresent()) {
            return new Modelled(mechanism.model().get().textFor(carrier.name(), mechanism.name()));
        }
        if (mechanism.kinds().isEmpty()) {
            return new Declined("it has no kind, so the library has no model of it. Write 'model ... for "
                    + carrier.name() + "." + mechanism.name() + "', or use --handler llm.");
        }
        return new BeyondKernel(
                "the kernel has no model of a " + mechanism.kinds().get(0));
    }
}
