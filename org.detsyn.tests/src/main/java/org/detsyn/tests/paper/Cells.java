package org.detsyn.tests.paper;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.trial.Evidence;
import org.detsyn.synthesis.internal.trial.Trials;
import org.detsyn.synthesis.internal.workflow.FoldDeclaration;
import org.detsyn.synthesis.internal.workflow.Problem;

/** The paper's grid. Both mechanisms get the assured rate that the contract gives the size. */
final class Cells {
    private static final List<Size> SIZES = LongStream.of(30_600, 35_900, 41_100, 46_400)
            .mapToObj(Size::ofBytes)
            .toList();

    private final Boundary boundary;
    private final Oracle oracle;

    Cells(Boundary boundary, Oracle oracle) {
        this.boundary = boundary;
        this.oracle = oracle;
    }

    String sixteen() {
        Problem problem = new Stored(boundary).problem();
        Time deadline = problem.flows().get(0).requirements().latency().orElseThrow();
        var table = new Markdown("Variant", "Mechanism", "Size", "Grant", "Bound", "Measured", "Margin", "Deadline");
        for (Variant variant : boundary.variants()) {
            for (String mechanism : List.of("FbaSingleFrame", "FbaQuadFrame")) {
                for (Size size : SIZES) {
                    Point point = point(problem, variant, mechanism, size);
                    table.row(
                            variant.name(),
                            mechanism,
                            Words.down(size),
                            Words.up(point.grant()),
                            micros(bound(point), RoundingMode.CEILING),
                            micros(measured(point), RoundingMode.FLOOR),
                            micros(bound(point).minus(measured(point)), RoundingMode.HALF_EVEN),
                            bound(point).exceeds(deadline) ? "missed" : "met");
                }
            }
        }
        return table.toString();
    }

    /** The heaviest cell of the first variant, as one assumption after the other becomes the paper's. */
    String causes(Function<List<String>, Request> withOverrides) {
        String streaming = "burstFill=streaming";
        String punctual = "Uplink.jitter=0us";
        Variant variant = boundary.variants().get(0);
        var table = new Markdown("With", "Bound", "Measured");
        for (List<String> overrides :
                List.of(List.<String>of(), List.of(streaming), List.of(punctual), List.of(streaming, punctual))) {
            Request request = withOverrides.apply(overrides);
            Problem problem = FoldDeclaration.into(request, request.legs().get(0));
            Point point = point(problem, variant, variant.guarantee().mechanism(), SIZES.get(SIZES.size() - 1));
            table.row(
                    overrides.isEmpty() ? "the example as it is" : "`" + String.join("` and `", overrides) + "`",
                    micros(bound(point), RoundingMode.CEILING),
                    micros(measured(point), RoundingMode.FLOOR));
        }
        return table.toString();
    }

    private Point point(Problem problem, Variant variant, String mechanism, Size size) {
        Site site = problem.site(variant.name(), mechanism);
        Flow flow = problem.flows().get(0);
        var network = new Network(site, flow, site.mechanism().model().orElseThrow());
        Step step = variant.guarantee().service(flow.name()).stepFor(size);
        return Evidence.of(network, network.at(size, step.controls()), true, Trials.of(oracle, site))
                .point();
    }

    private static Time bound(Point point) {
        return point.bound().orElseThrow().latency();
    }

    private static Time measured(Point point) {
        return point.measured().orElseThrow().latency();
    }

    private static String micros(Time time, RoundingMode rounding) {
        return time.micros().round(3, rounding).toPlainString() + " us";
    }
}
