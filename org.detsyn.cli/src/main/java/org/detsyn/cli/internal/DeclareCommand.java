package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Client;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "declare",
        description = "Prints a client's declaration without its private state, ready to hand to a carrier.",
        footer = {"", "Example:", "  detsyn declare examples/fronthaul/ran.card"})
final class DeclareCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A Card that holds or imports the client.")
    private Path file;

    @Option(names = "--client", paramLabel = "NAME", description = "Which client, if there are several.")
    private @Nullable String name;

    @Override
    public Integer call() {
        Loaded loaded = Cards.load(file);
        loaded.diagnostics().forEach(problem -> err().println(problem.render()));
        if (loaded.hasErrors()) {
            return Exit.BAD_INPUT;
        }
        List<Client> chosen = loaded.clients().stream()
                .filter(client -> name == null || client.name().equals(name))
                .toList();
        if (loaded.clients().isEmpty()) {
            throw new BadInputException(file + " holds no client");
        } else if (chosen.size() != 1) {
            throw new BadInputException("pass --client with one of "
                    + Spelling.list(loaded.clients().stream().map(Client::name).toList()));
        }
        out().print(chosen.get(0).text());
        return Exit.OK;
    }
}
