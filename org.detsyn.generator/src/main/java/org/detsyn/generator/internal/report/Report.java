package org.detsyn.generator.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.study.Studies;
import org.detsyn.synthesis.internal.study.Study;

/** The report of a contract: one page that works offline, and its data. */
public final class Report {
    public static final String PAGE = "report.html";

    private final List<Studies> studies;
    private final Outline outline = new Outline();

    private Report(List<Studies> studies) {
        this.studies = studies;
    }

    /** By relative path. */
    public static Map<String, String> files(Contract contract, List<Studies> studies) {
        Map<String, String> files = new TreeMap<>();
        Sheets.of(studies).forEach(sheet -> files.put(sheet.path(), sheet.text()));
        files.put(PAGE, new Report(studies).page(contract, files.keySet()));
        return files;
    }

    private String page(Contract contract, Set<String> sheets) {
        List<Case<Variant>> variants =
                studies.stream().map(each -> new Case<>(each, each.variant())).toList();
        outline.add("mechanisms", "Mechanisms", MechanismsTemplate.render(variants));
        outline.add("terms", "The bound, term by term", TermsTemplate.render(variants));
        outline.add("assumptions", "Assumed facts and findings", AssumptionsTemplate.render(contract));
        outline.add("points", "Bound against measured", PointsTemplate.render(variants));
        study("beat", "The beat of arrivals against grants", Studies::beats, BeatTemplate::render);
        study("changes", "Through a change", Studies::changeovers, ChangesTemplate::render);
        study("safe-set", "The safe set around the onset", Studies::safeSet, SafeSetTemplate::render);
        study("efficiency", "Latency against efficiency", Studies::efficiency, EfficiencyTemplate::render);
        study("grants", "Grants above the floor", Studies::families, GrantsTemplate::render);
        study("envelope", "The registration envelope", Studies::coverage, EnvelopeTemplate::render);
        study("robustness", "Robustness", Studies::robustness, RobustnessTemplate::render);
        outline.add("facts", "All facts", FactsTemplate.render(contract));
        CharSequence body = PageTemplate.body(contract, VerdictTemplate.render(contract, variants), outline, sheets);
        return Assets.page(contract.request(), body.toString().replace("\r\n", "\n"));
    }

    /** A study that applies to no variant gets no section. One that failed does, so that the failure is seen. */
    private <T> void study(
            String id, String title, Function<Studies, Study<T>> pick, Function<List<Case<T>>, CharSequence> template) {
        List<Case<T>> done = studies.stream()
                .flatMap(each -> pick.apply(each).result().map(result -> new Case<>(each, result)).stream())
                .toList();
        List<Case<Study<T>>> missing = studies.stream()
                .map(each -> new Case<>(each, pick.apply(each)))
                .filter(each -> each.result().result().isEmpty())
                .toList();
        if (done.isEmpty() && missing.stream().noneMatch(each -> each.result().failed())) {
            outline.omit(
                    title,
                    missing.stream()
                            .map(each -> each.result().whyNot())
                            .distinct()
                            .toList());
            return;
        }
        String notes = missing.stream()
                .map(each -> PageTemplate.missing(each.label(), each.result()))
                .collect(Collectors.joining());
        outline.add(id, title, (done.isEmpty() ? "" : template.apply(done)) + notes);
    }
}
