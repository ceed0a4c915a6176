package org.detsyn.card.dsl.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a misspelt name was meant to be, and lists names in messages. */
public final class Spelling {
    private static final int LONGEST = 64;
    private static final int LISTED = 12;

    private Spelling() {}

    /** The candidate within a slip or two of the name, ignoring case. */
    public static Optional<String> closest(String name, Collection<String> candidates) {
        String lower = name.toLowerCase(Locale.ROOT);
        int best = name.length() < 3 ? 1 : name.length() < 6 ? 2 : 3;
        String closest = null;
        for (String candidate : candidates) {
            if (name.length() <= LONGEST
                    && Math.abs(candidate.length() - name.length()) < best
                    && !candidate.equals(name)) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    closest = candidate;
                }
            }
        }
        return Optional.ofNullable(closest);
    }

    /** The first few, separated by commas. */
    public static String list(Collection<String> names) {
        return names.isEmpty()
                ? "none"
                : names.stream()
                        .limit(LISTED)
                        .collect(Collectors.joining(", ", "", names.size() > LISTED ? ", ..." : ""));
    }

    /** Edits between two words, where swapping neighbours counts as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
