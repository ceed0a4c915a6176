import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Starts every bundle that the p2 director has installed, loads a Card as an EMF model, and synthesizes it. Only Equinox
 * is on the class path, so all else is reached through the bundles' own class loaders.
 */
final class InEquinox {
    private final List<Bundle> bundles = new ArrayList<>();

    private InEquinox() {}

    /** The arguments are the installation's plugins folder, a Card and an empty folder. */
    public static void main(String[] args) throws Exception {
        Path work = Path.of(args[2]);
        Framework equinox = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, work.resolve("osgi").toString()));
        equinox.start();
        try {
            var check = new InEquinox();
            check.start(equinox, Path.of(args[0]));
            check.loadModel(Path.of(args[1]));
            check.synthesize(Path.of(args[1]), work.resolve("out"));
        } finally {
            equinox.stop();
            equinox.waitForStop(0);
        }
    }

    private void start(Framework equinox, Path plugins) throws Exception {
        try (Stream<Path> jars = Files.list(plugins)) {
            for (Path jar : jars.sorted().toList()) {
                if (!jar.getFileName().toString().startsWith("org.eclipse.osgi_")) {
                    bundles.add(equinox.getBundleContext().installBundle(jar.toUri().toString()));
                }
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        System.out.println("started " + bundles.size() + " bundles");
    }

    private void loadModel(Path card) throws Exception {
        Object setup = load("org.detsyn.card.dsl.ide", "org.detsyn.card.dsl.ide.CardIdeSetup")
                .getConstructor()
                .newInstance();
        call(setup, "createInjectorAndDoEMFRegistration");
        Object resources = load("org.eclipse.xtext", "org.eclipse.xtext.resource.XtextResourceSet")
                .getConstructor()
                .newInstance();
        Class<?> uris = load("org.eclipse.emf.common", "org.eclipse.emf.common.util.URI");
        Object uri = uris.getMethod("createFileURI", String.class).invoke(null, card.toAbsolutePath().toString());
        Object resource = resources.getClass().getMethod("getResource", uris, boolean.class).invoke(resources, uri, true);
        for (Object block : (List<?>) call(((List<?>) call(resource, "getContents")).get(0), "getBlocks")) {
            System.out.println("EMF " + call(call(block, "eClass"), "getName") + " " + call(block, "getName"));
        }
    }

    private void synthesize(Path card, Path out) throws Exception {
        Object detsyn = load("org.detsyn.api", "org.detsyn.api.Detsyn").getMethod("create").invoke(null);
        Object result = detsyn.getClass().getMethod("synthesize", Path.class).invoke(detsyn, card);
        result.getClass().getMethod("writeTo", Path.class).invoke(result, out);
        System.out.println("verified " + call(result, "isVerified"));
    }

    private Class<?> load(String bundle, String name) throws ClassNotFoundException {
        return bundles.stream()
                .filter(installed -> installed.getSymbolicName().equals(bundle))
                .findFirst()
                .orElseThrow()
                .loadClass(name);
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
