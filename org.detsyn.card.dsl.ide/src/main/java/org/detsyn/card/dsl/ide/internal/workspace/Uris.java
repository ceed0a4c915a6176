package org.detsyn.card.dsl.ide.internal.workspace;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the source behind a URI: a file by its path, a copy of the library by its own name, and all else by the URI. */
final class Uris {
    private static final Pattern FILE = Pattern.compile("(?i)file:(?://([^/]*))?(/.*)");
    private static final Pattern NOT_A_PATH = Pattern.compile("[A-Za-z][\\w+.-]+:.*", Pattern.DOTALL);

    private Uris() {}

    /** Editors differ in what they escape, so this takes spaces and drive letters either way. */
    static Optional<Path> path(String uri) {
        Matcher file = FILE.matcher(uri);
        if (!file.matches()) {
            return Optional.empty();
        }
        try {
            String path = URLDecoder.decode(file.group(2).replace("+", "%2B"), StandardCharsets.UTF_8);
            String host = Objects.requireNonNullElse(file.group(1), "");
            if (!host.isEmpty() && !host.equals("localhost")) {
                path = "//" + host + path;
            } else if (File.separatorChar == '\\' && path.matches("/[A-Za-z]:.*")) {
                path = path.substring(1, 2).toUpperCase(Locale.ROOT) + path.substring(2);
            }
            return Optional.of(Path.of(path).normalize());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** Of the source of this name, if it is a file. */
    static Optional<Path> pathOfSource(String name) {
        return NOT_A_PATH.matcher(name).matches() ? Optional.empty() : Optional.of(Path.of(name));
    }
}
