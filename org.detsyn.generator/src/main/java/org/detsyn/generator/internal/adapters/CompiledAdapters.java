package org.detsyn.generator.internal.adapters;

import java.io.Closeable;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.internal.contract.Contract;

/**
 * A contract's generated code, compiled and loaded. The common classes are loaded from this build, which holds the
 * same sources, so that callers can use them by type.
 */
public final class CompiledAdapters implements Closeable {
    private final List<Project> projects;
    private final Path folder;
    private final URLClassLoader loader;

    /** Throws {@link BadInputException} on a Java runtime that has no compiler. */
    public CompiledAdapters(Contract contract) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException(
                    "the adapters must be compiled, and the Java at " + System.getProperty("java.home")
                            + " has no compiler. Install a JDK, 17 or later, and point JAVA_HOME at it.");
        }
        projects = Adapters.hostedProjects(contract);
        Collection<JavaFileObject> sources = mainSources(Adapters.generate(projects, "adapters"));
        folder = Files.createTempDirectory("detsyn-adapters");
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        StringWriter log = new StringWriter();
        List<String> options = List.of("-proc:none", "-classpath", folder.toString(), "-d", folder.toString());
        if (!compiler.getTask(log, null, null, options, null, sources).call()) {
            close();
            throw new IllegalStateException("the generated adapters do not compile:\n" + log);
        }
    }

    /** One for each boundary. */
    public List<Project> projects() {
        return projects;
    }

    /** A scratch folder that is removed on closing. */
    public Path folder() {
        return folder;
    }

    /** A generated type, named from the project's package, as in {@code client.ClientAdapter}. */
    public Class<?> type(Project project, String name) throws ClassNotFoundException {
        return loader.loadClass(project.packageName + "." + name);
    }

    @Override
    public void close() throws IOException {
        loader.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** The projects of a chain each hold the common sources, which are compiled once. */
    private static Collection<JavaFileObject> mainSources(Map<String, String> files) {
        String root = "/src/main/java/";
        Map<String, JavaFileObject> sources = new TreeMap<>();
        files.forEach((path, text) -> {
            if (path.contains(root) && !("/" + path).contains("/demo" + root)) {
                String name = path.substring(path.indexOf(root) + root.length());
                sources.put(
                        name, new SimpleJavaFileObject(URI.create("string:///" + name), JavaFileObject.Kind.SOURCE) {
                            @Override
                            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                                return text;
                            }
                        });
            }
        });
        return sources.values();
    }
}
