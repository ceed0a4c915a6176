package org.detsyn.api.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.BadInputException;

/** Finds the request that a user means. */
public final class Requests {
    private Requests() {}

    /**
     * Throws {@link BadInputException}, whose message is the rendered diagnostics if the Cards have errors.
     *
     * @param name needed only if the file holds several
     */
    public static Request in(Loaded loaded, Path file, Optional<String> name) {
        if (loaded.hasErrors()) {
            throw new BadInputException(
                    loaded.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
        }
        List<Request> matching = loaded.requests().stream()
                .filter(request -> name.map(request.name()::equals).orElse(true))
                .toList();
        if (matching.size() == 1) {
            return matching.get(0);
        }
        if (loaded.requests().isEmpty()) {
            throw new BadInputException(
                    file
                            + " holds no request. Add 'request Name { carry CLIENT over CARRIER from INGRESS to EGRESS }', or name the file that has it.");
        }
        throw new BadInputException(file + " holds the requests "
                + loaded.requests().stream().map(Request::name).collect(Collectors.joining(", "))
                + ". Choose one with --request.");
    }
}
