package org.detsyn.card.dsl.internal.fold;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.check.FactChecks;
import org.detsyn.card.dsl.internal.check.Mentions;
import org.detsyn.card.dsl.internal.check.NameChecks;
import org.detsyn.card.dsl.internal.check.PlacementChecks;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.load.Catalog;
import org.detsyn.card.dsl.internal.load.Importer;
import org.detsyn.card.dsl.internal.load.Overrides;
import org.detsyn.card.dsl.internal.load.Registrations;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Reporter;

/** Checks and folds a file with its imports. */
public final class Folder {
    private final Session session;
    private final Reporter reporter;
    private final Catalog catalog;
    private final Mentions mentions;
    private final boolean keepUnused;

    /**
     * How to load a file.
     *
     * @param path of the file, if it has one
     * @param unsaved an editor's text for an imported file
     * @param keepUnused whether facts that nothing refers to are allowed
     */
    public record Options(
            Optional<Path> path,
            Function<Path, Optional<String>> unsaved,
            List<String> overrides,
            boolean keepUnused) {}

    private Folder(Session session, List<FileSyntax> files, Options options) {
        this.session = session;
        this.reporter = session.reporter();
        var written = new Catalog(
                files.stream().flatMap(file -> file.blocks().stream()).toList(),
                files.get(0).source());
        this.catalog = Overrides.apply(options.overrides(), written, session.kinds(), reporter);
        this.mentions = new Mentions(files);
        this.keepUnused = options.keepUnused();
    }

    public static Analysis analyze(FileSyntax root, Options options) {
        var reading = new Reporter();
        var importer = new Importer(reading, options.unsaved());
        reading.run(() -> {
            importer.addRoot(root, options.path());
            importer.files().forEach(file -> file.syntaxError().ifPresent(reading::report));
        });
        List<FileSyntax> files = importer.files();

        // What could be read is still folded, for an editor, but its faults would only echo the first one.
        Reporter reporter = reading.hasErrors() ? new Reporter() : reading;
        Kinds kinds = reporter.run(() -> Kinds.of(files, reporter), () -> Kinds.of(List.of(), new Reporter()));
        var session = new Session(kinds, reporter);
        Loaded nothing = new Loaded(List.of(), List.of(), List.of(), List.of());
        Loaded folded = reporter.run(() -> new Folder(session, files, options).fold(files), () -> nothing);
        Loaded shown = reading.hasErrors() ? nothing : folded;
        return new Analysis(
                new Loaded(reading.diagnostics(), shown.requests(), shown.clients(), shown.carriers()),
                files,
                importer.routes(),
                kinds,
                List.copyOf(session.blocks()),
                Stream.concat(reading.uses().stream(), reporter.uses().stream())
                        .distinct()
                        .toList());
    }

    private Loaded fold(List<FileSyntax> files) {
        files.forEach(file -> file.problems().forEach(reporter::report));
        checkText();
        var carriers = new CarrierFolder(session, new Models(catalog, session));
        Map<Name, Carrier> foldedCarriers = new HashMap<>();
        catalog.all(Category.CARRIER).forEach(block -> foldedCarriers.put(block.name(), carriers.check(block)));
        Map<Name, FoldedClient> clients = new HashMap<>();
        catalog.all(Category.CLIENT).forEach(block -> clients.put(block.name(), FoldedClient.fold(block, session)));
        Map<Name, Request> requests = new HashMap<>();
        for (BlockSyntax block : catalog.all(Category.REQUEST)) {
            new RequestFolder(block, catalog, carriers, session)
                    .fold(clients)
                    .ifPresent(request -> requests.put(block.name(), request));
        }
        return new Loaded(
                List.of(),
                offered(Category.REQUEST, requests),
                offered(Category.CLIENT, clients),
                offered(Category.CARRIER, foldedCarriers));
    }

    private void checkText() {
        var names = new NameChecks(session.kinds(), reporter);
        names.checkUnique(catalog);
        for (BlockSyntax block : catalog.blocks()) {
            new PlacementChecks(reporter).check(block);
            names.check(block);
            List<BlockSyntax> carriers = catalog.carriersOf(block);
            boolean routeIsKnown = block.carries().stream()
                    .flatMap(carry -> carry.legs().stream())
                    .allMatch(leg ->
                            catalog.find(Category.CARRIER, leg.carrier().text()).isPresent());
            Set<String> parameters = new LinkedHashSet<>();
            for (BlockSyntax carrier : carriers) {
                reporter.spend(
                        carrier.facts().size() + carrier.parts().size(),
                        block.name().position());
                Registrations.of(carrier).forEach(spellings -> parameters.addAll(spellings));
            }
            Predicate<String> used = keepUnused || !routeIsKnown ? name -> true : mentions.of(block);
            new FactChecks(session.kinds(), reporter).check(block, used, parameters);
        }
    }

    private <T> List<T> offered(Category category, Map<Name, ? extends T> folded) {
        return catalog.offered(category).stream()
                .<T>flatMap(block -> Optional.ofNullable(folded.get(block.name())).stream())
                .toList();
    }
}
