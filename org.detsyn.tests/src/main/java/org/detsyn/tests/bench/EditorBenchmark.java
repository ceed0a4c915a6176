package org.detsyn.tests.bench;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.ide.internal.CardServer;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * What a user waits for in an editor, through the protocol and once the server is warm: the median milliseconds from an
 * edit to its diagnostics and to its live bounds, and of a completion. The argument is the examples folder.
 */
public final class EditorBenchmark implements LanguageClient {
    private static final int WARM_ROUNDS = 100;
    private static final int ROUNDS = 41;
    private static final int SCALE = 10;
    private static final List<String> EXAMPLES = List.of(
            "bridge.card", "fronthaul/pon.card", "fronthaul/ran.card", "fronthaul/request.card", "chain/request.card");

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private int version;

    private record Times(double diagnostics, double completion, double bounds) {
        Times over(Times base) {
            return new Times(diagnostics / base.diagnostics, completion / base.completion, bounds / base.bounds);
        }

        void print(String name) {
            System.out.printf(Locale.ROOT, "%-28s %12.1f %12.1f %12.1f%n", name, diagnostics, completion, bounds);
        }
    }

    private EditorBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path examples = Path.of(args.length > 0 ? args[0] : "examples").toAbsolutePath();
        var editor = new EditorBenchmark();
        TextDocumentService server = editor.connect();
        Map<String, TextDocumentItem> cards = new LinkedHashMap<>();
        for (String name : EXAMPLES) {
            Path file = examples.resolve(name);
            cards.put(name, new TextDocumentItem(file.toUri().toString(), "card", 0, Files.readString(file)));
        }
        for (TextDocumentItem card : cards.values()) {
            editor.measure(server, card, WARM_ROUNDS);
        }
        System.out.printf("%-28s %12s %12s %12s%n", "median ms", "diagnostics", "completion", "live bounds");
        for (var card : cards.entrySet()) {
            editor.measure(server, card.getValue(), ROUNDS).print(card.getKey());
        }
        Times once = editor.measure(server, copies(examples, 1), ROUNDS);
        Times many = editor.measure(server, copies(examples, SCALE), ROUNDS);
        once.print("fronthaul in one file");
        many.print("the same " + SCALE + " times");
        many.over(once).print("ratio");
    }

    /** The fronthaul example several times over, each with a request of its own to bound. */
    private static TextDocumentItem copies(Path examples, int count) throws IOException {
        var whole = new StringBuilder();
        for (String name : List.of("pon", "ran", "request")) {
            whole.append(Files.readString(examples.resolve("fronthaul/" + name + ".card"))
                    .replaceAll("import .*", ""));
        }
        String text = IntStream.range(0, count)
                .mapToObj(copy -> whole.toString().replaceAll("\\b(AccessPon|Ran|Fronthaul)\\b", "$1" + copy))
                .collect(Collectors.joining());
        return new TextDocumentItem("untitled:" + count, "card", 0, text);
    }

    private TextDocumentService connect() throws Exception {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        ExecutorService daemons = Executors.newCachedThreadPool(work -> {
            var thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
        });
        // Nothing here goes to a definition, so nothing is written to the cache.
        Path cache = Path.of("target", "cache");
        daemons.execute(() ->
                CardServer.serve(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()), cache));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), daemons, null);
        var unused = launcher.startListening();
        launcher.getRemoteProxy().initialize(new InitializeParams()).get();
        return launcher.getRemoteProxy().getTextDocumentService();
    }

    private Times measure(TextDocumentService server, TextDocumentItem card, int rounds) throws Exception {
        var id = new TextDocumentIdentifier(card.getUri());
        var inLastBlock = new org.eclipse.lsp4j.Position(
                (int) card.getText().strip().lines().count() - 1, 0);
        double[] diagnostics = new double[rounds];
        double[] completion = new double[rounds];
        double[] bounds = new double[rounds];
        server.didOpen(new DidOpenTextDocumentParams(card));
        for (int round = 0; round < rounds; round++) {
            // Each text is new, so the server can reuse no earlier result.
            var change = new TextDocumentContentChangeEvent(card.getText() + "// " + ++version);
            long start = System.nanoTime();
            server.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(card.getUri(), version), List.of(change)));
            awaitDiagnostics();
            diagnostics[round] = millisSince(start);
            List<? extends CodeLens> lenses =
                    server.codeLens(new CodeLensParams(id)).get();
            bounds[round] = millisSince(start);
            start = System.nanoTime();
            List<CompletionItem> items = server.completion(new CompletionParams(id, inLastBlock))
                    .get()
                    .getLeft();
            completion[round] = millisSince(start);
            if (items.isEmpty()
                    || lenses.stream()
                            .noneMatch(lens -> lens.getCommand().getTitle().contains("unverified"))) {
                throw new IllegalStateException(card.getUri() + " gives no bound or no completion");
            }
        }
        server.didClose(new DidCloseTextDocumentParams(id));
        return new Times(median(diagnostics), median(completion), median(bounds));
    }

    private void awaitDiagnostics() throws InterruptedException {
        PublishDiagnosticsParams next;
        do {
            next = published.take();
        } while (!Objects.equals(next.getVersion(), version));
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] times) {
        Arrays.sort(times);
        return times[times.length / 2];
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return new CompletableFuture<>();
    }

    @Override
    public void logMessage(MessageParams message) {}
}
