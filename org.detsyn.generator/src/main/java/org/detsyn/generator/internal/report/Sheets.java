package org.detsyn.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Trace;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.study.Beat;
import org.detsyn.synthesis.internal.study.Changeover;
import org.detsyn.synthesis.internal.study.Coverage;
import org.detsyn.synthesis.internal.study.Efficiency;
import org.detsyn.synthesis.internal.study.GrantFamily;
import org.detsyn.synthesis.internal.study.Robustness;
import org.detsyn.synthesis.internal.study.SafeSet;
import org.detsyn.synthesis.internal.study.Studies;
import org.detsyn.synthesis.internal.study.Tolerance;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;

/** The data behind the report: one file for each section, named after it. */
final class Sheets {
    private final List<Studies> studies;
    private final List<Sheet> sheets = new ArrayList<>();

    /** Takes one row, less its carrier and variant. */
    private interface Rows {
        void add(Object... cells);
    }

    private Sheets(List<Studies> studies) {
        this.studies = studies;
    }

    /** Those that have rows. */
    static List<Sheet> of(List<Studies> studies) {
        var all = new Sheets(studies);
        all.add("facts", "fact,value,provenance,source", Optional::of, Sheets::facts);
        all.add("terms", "regime,size_bytes,term,value_us,facts", each -> Optional.of(each.variant()), Sheets::terms);
        all.add(
                "steps",
                "regime,largest_size_bytes,grant_bytes,controls,bound_us",
                each -> Optional.of(each.variant()),
                Sheets::steps);
        all.add(
                "points",
                "mechanism,regime,size_bytes,admitted,grant_bytes,efficiency,bound_us,measured_us,jitter_bound_us,"
                        + "jitter_measured_us,throughput_bound_bps,throughput_measured_bps,packets,drops",
                each -> Optional.of(each.variant()),
                Sheets::points);
        all.add(
                "backlogs",
                "mechanism,regime,size_bytes,element,source,backlog_bytes",
                each -> Optional.of(each.variant()),
                Sheets::backlogs);
        all.add(
                "beat",
                "regime,event,time_us,bytes,latency_us,worst",
                each -> each.beats().result(),
                Sheets::beats);
        all.add(
                "changes",
                "direction,timing,mechanism,offset_us,time_us,size_bytes,latency_us,queue_bytes,dropped",
                each -> each.changeovers().result(),
                Sheets::changes);
        all.add(
                "safe-set",
                "direction,offset_us,latency_us,breach",
                each -> each.safeSet().result(),
                Sheets::safeSet);
        all.add(
                "efficiency",
                "scheme,regime,size_bytes,load_bps,efficiency,latency_us,holds",
                each -> each.efficiency().result(),
                Sheets::efficiency);
        all.add(
                "grants",
                "regime,size_bytes,grant_bytes,above_floor,efficiency,bound_us,chosen",
                each -> each.families().result(),
                Sheets::grants);
        all.add(
                "envelope",
                "deployment,admitted,regime,bound_us,shortfall",
                each -> each.coverage().result(),
                Sheets::envelope);
        all.add(
                "robustness",
                "stress,level,unit,loads,latency_us,breach",
                each -> each.robustness().result(),
                Sheets::robustness);
        return all.sheets.stream().filter(sheet -> !sheet.isEmpty()).toList();
    }

    private <T> void add(String name, String columns, Function<Studies, Optional<T>> pick, BiConsumer<T, Rows> fill) {
        var sheet = new Sheet(name, "carrier,variant," + columns);
        for (Studies each : studies) {
            List<Object> whose =
                    List.of(each.boundary().carrier().name(), each.variant().name());
            Rows rows = cells -> sheet.add(
                    Stream.concat(whose.stream(), Arrays.stream(cells)).toList());
            pick.apply(each).ifPresent(result -> fill.accept(result, rows));
        }
        sheets.add(sheet);
    }

    private static void facts(Studies studies, Rows rows) {
        Stream.concat(studies.boundary().declaration().facts().stream(), studies.variant().facts().stream())
                .forEach(fact -> rows.add(fact.name(), fact.value(), fact.provenance(), fact.source()));
    }

    private static void terms(Variant variant, Rows rows) {
        for (Point point : variant.selected().points()) {
            for (Point.Term term : point.bound().map(Point.Bound::terms).orElse(List.of())) {
                rows.add(point.regime(), point.size(), term.name(), term.value(), String.join(" ", term.facts()));
            }
        }
    }

    private static void steps(Variant variant, Rows rows) {
        for (Service service : variant.guarantee().services()) {
            service.steps()
                    .forEach(step -> rows.add(
                            service.regime(),
                            step.largestSize(),
                            step.grant(),
                            new TreeMap<>(step.controls())
                                    .entrySet().stream()
                                            .map(control -> control.getKey() + " = " + control.getValue())
                                            .collect(Collectors.joining(", ")),
                            step.bound()));
        }
    }

    private static void points(Variant variant, Rows rows) {
        variant.candidates()
                .forEach(candidate -> candidate
                        .points()
                        .forEach(point -> rows.add(
                                candidate.mechanism(),
                                point.regime(),
                                point.size(),
                                point.admitted(),
                                point.grant(),
                                point.efficiency(),
                                point.bound().map(Point.Bound::latency),
                                point.measured().map(Point.Measured::latency),
                                point.bound().map(Point.Bound::jitter),
                                point.measured().map(Point.Measured::jitter),
                                point.bound().map(Point.Bound::throughput),
                                point.measured().flatMap(Point.Measured::throughput),
                                point.measured().map(Point.Measured::packets),
                                point.measured().map(Point.Measured::drops))));
    }

    private static void backlogs(Variant variant, Rows rows) {
        variant.candidates()
                .forEach(candidate -> candidate.points().forEach(point -> {
                    BiConsumer<String, List<Point.Backlog>> add =
                            (source, backlogs) -> backlogs.forEach(backlog -> rows.add(
                                    candidate.mechanism(),
                                    point.regime(),
                                    point.size(),
                                    backlog.element(),
                                    source,
                                    backlog.size()));
                    point.bound().ifPresent(bound -> add.accept("bound", bound.backlogs()));
                    point.measured().ifPresent(measured -> add.accept("measured", measured.backlogs()));
                }));
    }

    private static void beats(List<Beat> beats, Rows rows) {
        for (Beat beat : beats) {
            String regime = beat.point().regime();
            for (int index = 0; index < beat.arrivals().size(); index++) {
                Trace.Arrival arrival = beat.arrivals().get(index);
                Time latency = Exact.picos(arrival.latencyPs());
                rows.add(
                        regime,
                        "arrival",
                        Exact.picos(arrival.instantPs()),
                        arrival.bytes(),
                        latency,
                        index == beat.worst());
            }
            beat.grants()
                    .forEach(grant ->
                            rows.add(regime, "grant", Exact.picos(grant.instantPs()), grant.bytes(), "", false));
        }
    }

    private static void changes(List<Changeover> changes, Rows rows) {
        changes.forEach(change -> change.arms()
                .forEach(arm -> arm.arrivals()
                        .forEach(arrival -> rows.add(
                                change.heavier() ? "heavier" : "lighter",
                                arm.timing().name().toLowerCase(Locale.ROOT),
                                arm.mechanism(),
                                arm.offset(),
                                Exact.picos(arrival.instantPs()),
                                arrival.bytes(),
                                arrival.dropped() ? "" : Exact.picos(arrival.latencyPs()),
                                arrival.queueBytes(),
                                arrival.dropped()))));
    }

    private static void safeSet(SafeSet set, Rows rows) {
        BiConsumer<String, List<SafeSet.Probe>> add = (direction, probes) -> probes.forEach(probe -> rows.add(
                direction,
                probe.offset(),
                probe.reading().latency(),
                probe.reading().breach()));
        add.accept("heavier", set.heavier());
        add.accept("lighter", set.lighter());
    }

    private static void efficiency(Efficiency study, Rows rows) {
        BiConsumer<String, List<Efficiency.Sample>> add = (scheme, samples) -> samples.forEach(sample -> rows.add(
                scheme,
                sample.regime(),
                sample.size(),
                sample.load(),
                sample.efficiency(),
                sample.latency(),
                sample.holds()));
        add.accept("contract", study.contract());
        add.accept("peak", study.peak());
        study.reactive().forEach((mechanism, samples) -> add.accept("reactive " + mechanism, samples));
    }

    private static void grants(List<GrantFamily> families, Rows rows) {
        families.forEach(family -> family.members()
                .forEach(member -> rows.add(
                        family.regime(),
                        family.size(),
                        member.grant(),
                        member.headroom(),
                        member.efficiency(),
                        member.bound(),
                        member.equals(family.chosen()))));
    }

    private static void envelope(Coverage coverage, Rows rows) {
        Stream.concat(coverage.sweeps().stream().flatMap(sweep -> sweep.cells().stream()), coverage.grid().stream())
                .forEach(cell -> {
                    String where = Words.settings(cell.deployment());
                    if (cell.bounds().isEmpty()) {
                        rows.add(where, cell.admitted(), "", "", cell.shortfall());
                    }
                    cell.bounds()
                            .forEach((regime, bound) ->
                                    rows.add(where, cell.admitted(), regime, bound, cell.shortfall()));
                });
    }

    private static void robustness(Robustness robustness, Rows rows) {
        for (Tolerance tolerance : robustness.tolerances()) {
            String unit = switch (tolerance.stress()) {
                case JITTER -> "times declared";
                case DRIFT -> "ppm";
                case LATENESS -> "us";
            };
            tolerance
                    .levels()
                    .forEach(level -> rows.add(
                            tolerance.stress().name().toLowerCase(Locale.ROOT),
                            tolerance.stress() == Tolerance.Stress.LATENESS ? new Time(level.value()) : level.value(),
                            unit,
                            Prose.listed(tolerance.loads().stream()
                                    .map(Load::toString)
                                    .toList()),
                            level.reading().latency(),
                            level.reading().breach()));
        }
    }
}
