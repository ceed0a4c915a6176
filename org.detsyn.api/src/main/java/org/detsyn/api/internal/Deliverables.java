package org.detsyn.api.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.detsyn.generator.internal.adapters.Adapters;
import org.detsyn.generator.internal.report.Report;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.detsyn.synthesis.internal.output.OutputFolder;
import org.detsyn.synthesis.internal.study.Studies;

/** The files that a synthesis leaves in its output folder. */
public final class Deliverables {
    public static final String CONTRACT = "contract.json";
    public static final String ADAPTERS = "adapters";

    private Deliverables() {}

    /**
     * Writes all of them or none. The outcome must have a contract.
     *
     * @param extras further files, by name
     */
    public static void write(Outcome outcome, Oracle oracle, Path folder, Map<String, String> extras) {
        Contract contract = outcome.contract().orElseThrow();
        Map<String, String> files = new TreeMap<>(extras);
        files.put(CONTRACT, ContractJson.write(contract));
        files.put("model.card", outcome.modelCard());
        files.putAll(boundaries(contract));
        files.putAll(Report.files(contract, Studies.of(contract, oracle)));
        // The adapters have a manifest of their own, so that `generate` can replace them alone.
        OutputFolder.writeAll(List.of(
                new OutputFolder(folder, files),
                new OutputFolder(folder.resolve(ADAPTERS), Adapters.generate(contract, Optional.empty()))));
    }

    /** In a chain, each carrier gets a contract that tells it nothing of the others or of the client's state. */
    private static Map<String, String> boundaries(Contract chain) {
        Map<String, String> files = new TreeMap<>();
        for (int leg = 0;
                chain.boundaries().size() > 1 && leg < chain.boundaries().size();
                leg++) {
            Boundary boundary = chain.boundaries().get(leg);
            var alone = new Boundary(
                    boundary.declaration(),
                    boundary.carrier(),
                    boundary.variants(),
                    boundary.findings(),
                    Optional.empty(),
                    boundary.card());
            files.put(
                    "boundaries/" + (leg + 1) + "-" + boundary.carrier().name() + "/" + CONTRACT,
                    ContractJson.write(new Contract(chain.request(), List.of(alone), List.of(), List.of())));
        }
        return files;
    }
}
