package org.detsyn.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions on text that show the text when they fail. */
public final class Texts {
    private Texts() {}

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
        }
    }
}
