package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.plain.AppliedModel;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
    private static final String OWN =
            "{ queue Q : Slotted { form = edge  arrival = size  grant = word  period = framePeriod } }\n";

    private static AppliedModel apply(Request request, int leg, int index) {
        Mechanism mechanism =
                request.legs().get(leg).carrier().variants().get(0).mechanisms().get(index);
        return mechanism.model().orElseThrow().apply(mechanism, regime(request));
    }

    @Test
    void evaluatesTheStandardPonModel() {
        AppliedModel model = apply(request(FRONTHAUL), 0, 2)
                .bind("reach", quantity("2 km"))
                .bind("assuredRate", quantity("3 Gb/s"))
                .bind("size", quantity("13400 B"));
        Scope queue = model.queues().get(0).scope();
        // 3 Gb/s for 31.25 us is 11718.75 B, and 13400 B is nine packets with an 8 B header each.
        assertEquals(Size.ofBytes(11716), queue.size("grant"));
        assertEquals(Size.ofBytes(13472), queue.size("arrival"));
        assertEquals("gated", queue.choice("form"));
        assertEquals(
                Time.ofMicros(18 * 5 + 35),
                model.actuation().orElseThrow().scope().time("earliest"));
        assertEquals(quantity("1.024 Mb/s"), model.settings().get(0).scope().quantity("step"));
        assertEquals(
                Set.of("FbaQuadFrame.grantsPerFrame", "framePeriod"),
                queue.restsOn("period").stream().map(Fact::name).collect(Collectors.toSet()));
    }

    @Test
    void ignoresASettingWhoseFactIsNoControl() {
        AppliedModel model = apply(request(BRIDGE), 0, 0);
        assertEquals(List.of(), model.settings());
        assertEquals("[500 us]", model.queues().get(0).scope().value("starts").toString());
    }

    @Test
    void instantiatesAQueueAtEachElement() {
        assertEquals(
                List.of("s1 10 Gb/s 5 Mb/s", "s2 1 Gb/s 0 b/s"),
                apply(request(FoldingTest.CHAIN), 1, 1).queues().stream()
                        .map(queue -> queue.element() + " " + queue.scope().value("lineRate") + " "
                                + queue.scope().value("higherRate"))
                        .toList());
    }

    @Test
    void theMostSpecificModelWins() {
        Request request = request(
                fronthaul() + "model One for AccessPon.FbaQuadFrame " + OWN + "model All for FixedAllocation " + OWN);
        assertEquals(
                List.of("", "All", "One"),
                variant(request).mechanisms().stream()
                        .map(mechanism -> mechanism.model().map(Model::name).orElse(""))
                        .toList());
    }

    @Test
    void aRetargetedModelCanBeImportedBesideItsCarrier(@TempDir Path folder) throws IOException {
        Model standard = variant(request(FRONTHAUL)).mechanisms().get(2).model().orElseThrow();
        Files.writeString(
                folder.resolve("model.card"),
                standard.textFor("AccessPon", "FbaSingleFrame") + standard.textFor("AccessPon", "FbaQuadFrame"));
        Files.writeString(folder.resolve("case.card"), fronthaul());
        Path both = Files.writeString(folder.resolve("both.card"), "import \"model.card\" import \"case.card\"");

        Model imported = variant(request(both)).mechanisms().get(2).model().orElseThrow();
        assertFalse(imported.isStandard());
        assertEquals(standard.textFor("AccessPon", "FbaQuadFrame"), imported.text());
        assertFalse(Cards.load(folder.resolve("model.card")).hasErrors());
    }

    @Test
    void parsesAModelAgainstAFoldedMechanism() {
        Request request = request(FRONTHAUL);
        Model model = request.parseModel(
                        "model X for AccessPon.ReactiveDba " + OWN,
                        request.legs().get(0),
                        "ReactiveDba")
                .model()
                .orElseThrow();
        assertEquals(
                Size.ofBytes(4),
                model.apply(variant(request).mechanisms().get(0), regime(request))
                        .queues()
                        .get(0)
                        .scope()
                        .size("grant"));
    }

    @ParameterizedTest
    @CsvSource({
        "word, 4 B, unit-in-model",
        "word, invented, unknown-name",
        "word, prbs * word, unknown-name",
        "word, framePeriod, wrong-dimension",
        "word, word / 0, division-by-zero",
        "ReactiveDba, FbaQuadFrame, unknown-name",
        "model X, carrier Y { } model X, misplaced",
        "queue Q, queue, syntax"
    })
    void refusesAFaultyModel(String right, String wrong, String code) {
        Request request = request(FRONTHAUL);
        Request.ParsedModel parsed = request.parseModel(
                ("model X for AccessPon.ReactiveDba " + OWN).replace(right, wrong),
                request.legs().get(0),
                "ReactiveDba");
        assertEquals(Optional.empty(), parsed.model());
        assertEquals(
                List.of(code),
                parsed.diagnostics().stream().map(Diagnostic::code).toList());
    }
}
