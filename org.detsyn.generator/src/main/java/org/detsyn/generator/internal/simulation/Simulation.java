package org.detsyn.generator.internal.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.detsyn.generator.internal.adapters.CompiledAdapters;
import org.detsyn.generator.internal.adapters.Project;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Variant;

/**
 * Drives the oracle through a contract's generated adapters, once for each variant; in a chain, for each combination.
 *
 * @param changes how many a dynamic contract's client announces
 * @param variant the only one to run, at each boundary that has it
 */
public record Simulation(int changes, long seed, Optional<String> variant, Faults faults) {
    private static final int MOST_CHANGES = 1_000_000;
    /** The virtual clock counts nanoseconds in 62 bits, and the oracle picoseconds. */
    private static final long LONGEST_RUN_NANOS = 1_000_000_000_000_000L;

    public Simulation {
        if (changes < 1 || changes > MOST_CHANGES) {
            throw new BadInputException("--changes must be from 1 to " + MOST_CHANGES + ", not " + changes + ".");
        }
    }

    /** The same arguments always give the same outcomes. */
    public List<Outcome> run(Contract contract, Oracle oracle) {
        check(contract);
        List<Outcome> outcomes = new ArrayList<>();
        try (CompiledAdapters compiled = new CompiledAdapters(contract)) {
            for (List<Side> sides : combinations(compiled)) {
                outcomes.addAll(run(sides, new Judge(contract, sides, oracle, seed), compiled.folder()));
            }
        } catch (IOException e) {
            throw new BadInputException("cannot use the folder for temporary files: " + e.getMessage(), e);
        }
        return outcomes;
    }

    private List<Outcome> run(List<Side> sides, Judge judge, Path folder) throws IOException {
        if (sides.get(0).project.dynamic()) {
            try (Rig rig = new Rig(sides, faults, new SplittableRandom(seed), folder)) {
                return List.of(judge.changing(rig, rig.play(changes)));
            }
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Regime regime : sides.get(0).project.regimes()) {
            try (Rig rig = new Rig(sides, faults, new SplittableRandom(seed), folder)) {
                boolean admitted =
                        sides.stream().allMatch(side -> side.service(regime).admitted());
                if (rig.register(regime) != admitted) {
                    throw new IllegalStateException(
                            "the adapters and the contract disagree on admitting " + regime.name());
                }
                if (admitted) {
                    outcomes.add(judge.steady(rig, regime));
                }
            }
        }
        return outcomes;
    }

    private void check(Contract contract) {
        List<String> names = contract.boundaries().stream()
                .flatMap(boundary -> boundary.variants().stream())
                .map(Variant::name)
                .toList();
        if (variant.isPresent() && !names.contains(variant.get())) {
            throw new BadInputException(
                    "the contract has no variant '" + variant.get() + "'. It has " + String.join(", ", names) + ".");
        }
        Optional<Declaration.Commitments> commitments =
                contract.boundaries().get(0).declaration().commitments();
        if (commitments.isEmpty() && faults.any()) {
            throw new BadInputException(
                    "a static contract has no announcements for faults to act on. Leave the fault options out.");
        }
        if (commitments
                .filter(terms -> terms.spacing().times(changes).exceeds(Time.ofNanos(LONGEST_RUN_NANOS)))
                .isPresent()) {
            throw new BadInputException(
                    changes + " changes at this spacing take more than 11 days. Ask for fewer with --changes.");
        }
    }

    private List<List<Side>> combinations(CompiledAdapters compiled) {
        List<List<Side>> chains = List.of(List.of());
        for (Project project : compiled.projects()) {
            List<Variant> all = project.boundary().variants();
            List<Variant> named = all.stream()
                    .filter(one -> variant.equals(Optional.of(one.name())))
                    .toList();
            List<Side> sides = (named.isEmpty() ? all : named)
                    .stream().map(one -> new Side(compiled, project, one)).toList();
            chains = chains.stream()
                    .flatMap(chain -> sides.stream()
                            .map(side -> Stream.concat(chain.stream(), Stream.of(side))
                                    .toList()))
                    .toList();
        }
        return chains;
    }
}
