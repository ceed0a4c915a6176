package org.detsyn.generator.internal.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.ClientState;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Variant;

/** The files of the adapters' Maven project, by relative path. The same contract always gives the same files. */
public final class Adapters {
    /** Where this build holds the code that is the same for every contract. */
    public static final String RUNTIME_PACKAGE = "org.detsyn.generator.internal.runtime";

    private final SortedMap<String, String> files = new TreeMap<>();

    private Adapters() {}

    /** Without a package, it is named after the request. */
    public static SortedMap<String, String> generate(Contract contract, Optional<String> packageName) {
        String root = root(contract, packageName);
        return generate(projects(contract, root, UnaryOperator.identity()), root);
    }

    /** The projects of a contract, laid out to run on this build's own copy of the common code. */
    public static List<Project> hostedProjects(Contract contract) {
        return projects(contract, root(contract, Optional.empty()), own -> RUNTIME_PACKAGE);
    }

    /** The files of the given projects, which are all those of one contract. */
    public static SortedMap<String, String> generate(List<Project> projects, String rootPackage) {
        Adapters adapters = new Adapters();
        projects.forEach(adapters::addProject);
        if (projects.size() > 1) {
            projects.stream()
                    .filter(Project::relayed)
                    .forEach(next -> adapters.addRelay(projects.get(next.index - 1), next));
            adapters.add("pom.xml", PomTemplates.chain(projects, rootPackage));
            adapters.add("README.md", ChainReadmeTemplate.render(projects));
        }
        return adapters.files;
    }

    private static String root(Contract contract, Optional<String> packageName) {
        return packageName.map(Names::checkedPackage).orElse("adapters." + Names.packagePart(contract.request()));
    }

    private static List<Project> projects(Contract contract, String root, UnaryOperator<String> runtimeOf) {
        List<Project> projects = new ArrayList<>();
        for (Boundary boundary : contract.boundaries()) {
            String part = Names.packagePart(boundary.carrier().name()) + (projects.size() + 1);
            String own = contract.boundaries().size() == 1 ? root : root + "." + part;
            projects.add(new Project(contract, projects.size(), own, runtimeOf.apply(own)));
        }
        return projects;
    }

    private void addProject(Project project) {
        add(project.folder() + "pom.xml", PomTemplates.parent(project));
        add(project.folder() + "README.md", ReadmeTemplate.render(project));
        for (Part module : Part.values()) {
            add(project.folder() + module.folder() + "/pom.xml", PomTemplates.module(project, module));
            module.copied().forEach(type -> copy(project, module, type));
        }
        addMain(project, Part.PROTOCOL, "ContractTerms", TermsTemplate.render(project));
        addMain(project, Part.PROTOCOL, "Regime", RegimeTemplate.render(project));
        addMain(project, Part.PROTOCOL, "Variant", VariantTemplate.render(project));
        addMain(project, Part.PROTOCOL, "Deployment", DeploymentTemplate.render(project));

        addMain(project, Part.CLIENT, "ClientAdapter", ClientAdapterTemplate.render(project));
        for (ClientState state : project.states()) {
            addMain(project, Part.CLIENT, project.stateType(state), StateTemplate.render(project, state));
        }

        addMain(project, Part.CARRIER, "CarrierAdapter", CarrierAdapterTemplate.render(project));
        addMain(project, Part.CARRIER, "Configuration", ConfigurationTemplate.render(project));
        for (Variant variant : project.boundary().variants()) {
            addMain(project, Part.CARRIER, project.offerType(variant), GuaranteeTemplate.render(project, variant));
        }
        addJava(project, Part.CARRIER, "test", "StepsTest", StepsTestTemplate.render(project));

        addMain(project, Part.DEMO, "CarrierDemo", CarrierDemoTemplate.render(project));
        addMain(project, Part.DEMO, "ClientDemo", ClientDemoTemplate.render(project));
        addJava(project, Part.DEMO, "test", "RoundTripTest", RoundTripTestTemplate.render(project));
    }

    private void addRelay(Project previous, Project next) {
        String folder = PomTemplates.relayFolder(next);
        String packageName = next.packageName + ".relay";
        List<String> types = new ArrayList<>(next.typesSeenBy(Part.CLIENT));
        types.add(previous.runtimePackage + ".carrier.Successor");
        add(folder + "/pom.xml", PomTemplates.relay(previous, next));
        add(
                path(folder, "main", packageName, "Relay"),
                JavaFile.of(packageName, types, RelayTemplate.render(previous, next)));
    }

    private void addMain(Project project, Part module, String type, CharSequence body) {
        addJava(project, module, "main", type, body);
    }

    private void addJava(Project project, Part module, String scope, String type, CharSequence body) {
        String packageName = project.packageName + "." + module.folder();
        add(
                path(project.folder() + module.folder(), scope, packageName, type),
                JavaFile.of(packageName, project.typesSeenBy(module), body));
    }

    private void copy(Project project, Part module, String type) {
        String resource =
                "/sources/" + RUNTIME_PACKAGE.replace('.', '/') + "/" + module.folder() + "/" + type + ".java";
        try (InputStream source = Objects.requireNonNull(Adapters.class.getResourceAsStream(resource), resource)) {
            String text = new String(source.readAllBytes(), UTF_8).replace(RUNTIME_PACKAGE, project.runtimePackage);
            String packageName = project.runtimePackage + "." + module.folder();
            add(path(project.folder() + module.folder(), "main", packageName, type), JavaFile.NOTICE + text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(String path, CharSequence text) {
        files.put(path, JavaFile.tidied(text));
    }

    private static String path(String folder, String scope, String packageName, String type) {
        return folder + "/src/" + scope + "/java/" + packageName.replace('.', '/') + "/" + type + ".java";
    }
}
