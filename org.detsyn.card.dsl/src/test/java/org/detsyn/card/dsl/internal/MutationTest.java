package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.parse.Formatter;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.State;
import org.junit.jupiter.api.Test;

/** Damaged Cards give results or diagnostics, and the sound ones survive the formatter and the printer. */
class MutationTest {
    private static final int MUTANTS = Integer.getInteger("detsyn.mutants", 200);
    private static final Pattern TOKEN = Pattern.compile("(?s)/\\*.*?\\*/|\"[^\"\n]*\"|[0-9.]+|\\w+|\\s+|.");
    private static final Pattern JARGON = Pattern.compile("RULE_|viable|mismatch|extraneous|EOF|\\bnull\\b|Exception");
    private static final List<String> ODD = List.of(
            "0",
            "-1",
            "1e30",
            "1e-30",
            "0.5",
            "external",
            "in",
            "..",
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            ",",
            ".",
            "/",
            "*",
            "-",
            "==",
            "@",
            "\"",
            "/*",
            "//",
            "\n",
            "\u00a0",
            "\u20ac",
            "\ud83d",
            "upper(size)",
            "[1, 2]",
            "\"U\"",
            "yes",
            "registration",
            "control",
            "require",
            "size",
            "Switch",
            "repeat(0, 1 s)");

    @Test
    void mutantsEndCleanly() {
        Model standard = variant(request(FRONTHAUL)).mechanisms().get(2).model().orElseThrow();
        List<List<String>> originals = Stream.of(
                        read(BRIDGE), fronthaul(), fronthaul() + standard.text(), FoldingTest.CHAIN)
                .map(text -> TOKEN.matcher(text)
                        .results()
                        .map(token -> token.group())
                        .toList())
                .toList();
        int sound = 0;
        for (int seed = 0; seed < MUTANTS; seed++) {
            String mutant = mutate(originals.get(seed % originals.size()), new Random(seed * 7919L));
            sound += assertDoesNotThrow(() -> isSound(mutant), "seed " + seed + ":\n" + mutant) ? 1 : 0;
        }
        assertTrue(
                sound > MUTANTS / 50 && sound < MUTANTS / 2,
                "the mutants should be a mix, but " + sound + " are sound");
    }

    private static String mutate(List<String> original, Random random) {
        List<String> tokens = new ArrayList<>(original);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            String token = tokens.get(at);
            String odd = ODD.get(random.nextInt(ODD.size()));
            List<String> alike = original.stream()
                    .filter(other -> !token.isEmpty()
                            && Character.getType(other.charAt(0)) == Character.getType(token.charAt(0)))
                    .toList();
            switch (random.nextInt(8)) {
                case 0 -> tokens.set(at, "");
                case 1 -> tokens.set(at, odd);
                case 2 -> tokens.add(at, " " + odd + " ");
                case 3 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
                case 4 ->
                    tokens.subList(
                                    at + 1,
                                    Math.min(tokens.size(), at + 1 + random.nextInt(random.nextBoolean() ? 20 : 2000)))
                            .clear();
                default -> tokens.set(at, alike.isEmpty() ? odd : alike.get(random.nextInt(alike.size())));
            }
        }
        return String.join("", tokens);
    }

    private static boolean isSound(String mutant) {
        Loaded loaded = parse(mutant);
        loaded.diagnostics().forEach(problem -> {
            assertEquals("test.card", problem.position().file(), problem.render());
            assertFalse(JARGON.matcher(problem.message()).find(), problem.render());
        });
        String formatted = Formatter.format(mutant);
        assertEquals(formatted, Formatter.format(formatted));
        assertEquals(mutant.replaceAll("[\\s\u00a0]", ""), formatted.replaceAll("[\\s\u00a0]", ""));
        Loaded again = parse(formatted);
        assertEquals(loaded.hasErrors(), again.hasErrors());
        for (int i = 0; i < loaded.requests().size(); i++) {
            Request request = loaded.requests().get(i);
            assertEquals(values(request), values(again.requests().get(i)));
            Request reloaded =
                    Cards.reload("printed.card", request.text()).requests().get(0);
            assertTrue(values(request).entrySet().containsAll(values(reloaded).entrySet()));
            request.client().states().forEach(State::size);
            variant(request)
                    .mechanisms()
                    .forEach(
                            mechanism -> mechanism.model().ifPresent(model -> model.apply(mechanism, regime(request))));
        }
        return !loaded.hasErrors();
    }
}
