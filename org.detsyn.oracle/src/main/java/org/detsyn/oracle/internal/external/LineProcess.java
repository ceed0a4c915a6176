package org.detsyn.oracle.internal.external;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.detsyn.oracle.OracleException;
import org.jspecify.annotations.Nullable;

/** A child process that answers each line with one line. Once it has failed, every later exchange fails alike. */
final class LineProcess implements AutoCloseable {
    private static final int LONGEST_REPLY = 32 << 20;
    private static final int STDERR_TAIL = 2000;
    private static final long GRACE_MILLIS = 1000;

    private final String program;
    private final Duration timeout;
    private final Process process;
    private final InputStream replies;
    private final StringBuilder stderr = new StringBuilder();
    private final Thread stderrReader = daemon(this::readStderr);
    private final Thread shutdownHook = new Thread(this::kill);
    /** Writing blocks as well as reading, so both happen where the caller can stop waiting for them. */
    private final ExecutorService pipes = Executors.newSingleThreadExecutor(LineProcess::daemon);

    private volatile @Nullable String failure;

    LineProcess(List<String> command, Duration timeout) {
        this.program = command.get(0);
        this.timeout = timeout;
        try {
            process = new ProcessBuilder(command).start();
        } catch (IOException cause) {
            throw new OracleException(
                    "the external oracle could not be started: " + cause.getMessage()
                            + ". Its command is run without a shell",
                    cause);
        }
        replies = new BufferedInputStream(process.getInputStream());
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        stderrReader.start();
    }

    String exchange(String request) {
        String earlier = failure;
        if (earlier != null) {
            throw new OracleException(earlier);
        }
        Future<String> reply = pipes.submit(() -> {
            OutputStream requests = process.getOutputStream();
            requests.write((request + "\n").getBytes(StandardCharsets.UTF_8));
            requests.flush();
            return readLine();
        });
        try {
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException silent) {
            throw fail("gave no reply within " + timeout.toMillis() / 1000.0
                    + " s. It must end each reply with a newline, and flush");
        } catch (ExecutionException broken) {
            throw fail(broken.getCause() instanceof OracleException tooLong ? tooLong.getMessage() : ending());
        } catch (InterruptedException interrupted) {
            failure = "the external oracle was stopped by an interruption";
            kill();
            Thread.currentThread().interrupt();
            throw new CancellationException("the measurement was interrupted");
        }
    }

    /** Stops the process, and returns the error to throw, with the end of what it wrote to standard error. */
    OracleException fail(@Nullable String problem) {
        kill();
        try {
            stderrReader.join(GRACE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        String tail;
        synchronized (stderr) {
            tail = printable(stderr.toString().strip());
        }
        String message = "the external oracle " + program + " " + problem
                + (tail.isEmpty() ? "" : "\nIts standard error ends with:\n" + tail);
        failure = message;
        return new OracleException(message);
    }

    /** Another program's text must not steer the user's terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }

    @Override
    public void close() {
        failure = "the external oracle has been closed";
        pipes.execute(this::closeInput);
        pipes.shutdown();
        hasExited();
        kill();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }

    private void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException gone) {
            // It has exited already, which is what closing its input asks for.
        }
    }

    private String readLine() throws IOException {
        var line = new ByteArrayOutputStream();
        for (int next = replies.read(); next != '\n'; next = replies.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            if (line.size() == LONGEST_REPLY) {
                throw new OracleException("sent a line of more than " + (LONGEST_REPLY >> 20) + " MiB");
            }
            line.write(next);
        }
        return line.toString(StandardCharsets.UTF_8);
    }

    private void readStderr() {
        var chunk = new char[STDERR_TAIL];
        try (var reader = new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)) {
            for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
                synchronized (stderr) {
                    stderr.append(chunk, 0, count).delete(0, Math.max(0, stderr.length() - STDERR_TAIL));
                }
            }
        } catch (IOException closed) {
            // The process was stopped; what was read is all there is.
        }
    }

    private String ending() {
        return hasExited()
                ? "exited with status " + process.exitValue() + " before it replied"
                : "closed its input or output before it replied";
    }

    private boolean hasExited() {
        try {
            return process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Through the handle, which leaves the pipes open, so that the last of standard error can still be read. */
    private void kill() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private static Thread daemon(Runnable task) {
        var thread = new Thread(task, "external-oracle");
        thread.setDaemon(true);
        return thread;
    }
}
