package org.detsyn.generator.internal.runtime.carrier;

import static org.detsyn.generator.internal.runtime.carrier.Port.HEAVIER;
import static org.detsyn.generator.internal.runtime.carrier.Port.HEAVIEST;
import static org.detsyn.generator.internal.runtime.carrier.Port.LEAD;
import static org.detsyn.generator.internal.runtime.carrier.Port.LIGHTER;
import static org.detsyn.generator.internal.runtime.carrier.Port.SPACING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.detsyn.generator.internal.runtime.client.RefusedException;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest {
    @TempDir
    Path folder;

    @Test
    void aLostAnnouncementIsRepairedWithinTheLead() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        long onset = port.now + LEAD;
        client.tap.cut = true;
        client.announce(300, onset);
        port.run(LEAD / 2);
        client.tap.cut = false;

        port.runUntil(onset + HEAVIER - 1);
        assertEquals(100, port.grants.get(1));
        port.run(1);
        assertEquals(300, port.grants.get(1));
        assertEquals(2, client.count(Verdict.ACKNOWLEDGED));
    }

    @Test
    void aSilentClientGetsTheHeaviestStepBeforeItCouldNeedIt() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        client.tap.cut = true;
        port.run(LEAD + HEAVIER);
        assertEquals(HEAVIEST, port.grants.get(1));
        assertEquals(1, port.carrier.count(Event.CLIENT_SILENT));

        client.tap.cut = false;
        port.run(SPACING);
        assertEquals(100, port.grants.get(1));
        assertEquals(1, port.carrier.count(Event.CLIENT_HEARD));
    }

    @Test
    void aGapHoldsTheHeaviestStepUntilTheNextChange() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        client.tap.cut = true;
        client.announce(300, port.now + LEAD);
        client.announce(200, port.now + LEAD + SPACING);
        port.run(3 * LEAD);
        client.tap.cut = false;
        port.run(SPACING);
        assertEquals(2, client.count(Verdict.UNANSWERED));
        assertEquals(1, port.carrier.count(Event.SEQUENCE_GAP));
        assertBackInStepAfterTheNextChange(port, client);
    }

    @Test
    void theClientsAdapterRefusesWhatBreaksTheDeclaration() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        long onset = port.now + LEAD;
        assertEquals(
                Verdict.LATE,
                assertThrows(RefusedException.class, () -> client.announce(100, onset - 1))
                        .verdict());
        assertEquals(
                Verdict.OUT_OF_RANGE,
                assertThrows(RefusedException.class, () -> client.announce(99, onset))
                        .verdict());
        client.announce(100, onset);
        assertEquals(
                Verdict.TOO_CLOSE,
                assertThrows(RefusedException.class, () -> client.announce(100, onset + SPACING - 1))
                        .verdict());
    }

    @ParameterizedTest
    @ValueSource(strings = {"LATE", "TOO_CLOSE", "OUT_OF_RANGE"})
    void theCarrierRefusesItTooAndTellsTheClient(Verdict verdict) throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        if (verdict == Verdict.TOO_CLOSE) {
            client.announce(100, port.now + LEAD);
        }
        client.announceUnchecked(
                verdict == Verdict.OUT_OF_RANGE ? 401 : 200,
                port.now + (verdict == Verdict.LATE ? LEAD / 2 : LEAD + 1));
        port.run(2 * LEAD);
        assertEquals(1, port.carrier.count(verdict));
        assertEquals(1, client.count(verdict));
        assertEquals(Verdict.Party.CLIENT, verdict.party());
        assertBackInStepAfterTheNextChange(port, client);
    }

    @Test
    void nothingIsPromisedUntilAShortfallIsMadeUp() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        port.run(10 * LEAD);
        client.announceUnchecked(HEAVIEST, port.now - LEAD);
        long onset = port.now + LEAD;
        client.announce(100, onset);
        port.runUntil(onset + LEAD);
        assertEquals(1, client.count(Verdict.RECOVERING));
        assertEquals(HEAVIEST, port.grants.get(1));

        port.run(2 * SPACING);
        assertEquals(100, port.grants.get(1));
    }

    @Test
    void aRestartedCarrierHoldsTheHeaviestStepUntilItHearsTheClient() throws IOException {
        Settings settings = Settings.journalled(Port.KEYS, folder.resolve("journal"));
        Port port = new Port(settings);
        Port.TestClient client = port.light();
        port.run(LEAD);
        port.carrier.close();
        port.grants.clear();
        port.run(10 * LEAD);

        client.tap.cut = true;
        port.carrier = port.carrier(Port.offer(HEAVIER, LIGHTER), settings);
        port.run(LEAD);
        assertEquals(HEAVIEST, port.grants.get(1));
        client.tap.cut = false;
        port.run(SPACING);
        assertEquals(100, port.grants.get(1));
        assertEquals(0, port.carrier.count(Verdict.LATE));
        port.carrier.close();
    }

    @Test
    void raisingOnReceiptAppliesBeforeItAcknowledges() throws IOException {
        Port port = new Port(Settings.unjournalled(Port.KEYS).withRaiseOnReceipt(true));
        port.light().announce(300, port.now + LEAD);
        port.carrier.poll();
        assertEquals(300, port.grants.get(1));
    }

    @Test
    void aSlowControllerIsReportedForAHeavierChangeOnly() throws IOException {
        Port port = new Port();
        port.controllerDelay = 1000;
        Port.TestClient client = port.light();
        assertEquals(0, port.carrier.count(Event.CONTROLLER_LATE));
        client.announce(200, port.now + LEAD);
        port.run(2 * LEAD);
        assertEquals(1, port.carrier.count(Event.CONTROLLER_LATE));
        assertEquals(200, port.grants.get(1));
    }

    @Test
    void aControllerThatThrowsIsReportedAndCalledAgain() throws IOException {
        List<Exception> causes = new ArrayList<>();
        Port port = new Port(Settings.unjournalled(Port.KEYS).withListener(new Listener() {
            @Override
            public void failure(int tenant, Event event, Exception cause) {
                causes.add(cause);
                throw new IllegalStateException("the listener is broken too");
            }
        }));
        port.light().announce(200, port.now + LEAD);
        port.controllerBroken = true;
        port.run(LEAD);
        port.controllerBroken = false;
        port.run(3 * LEAD);
        assertEquals("the controller is down", causes.get(0).getMessage());
        assertEquals(causes.size(), port.carrier.count(Event.LISTENER_FAILED));
        assertEquals(1, port.carrier.count(Event.CONTROLLER_LATE));
        assertEquals(200, port.grants.get(1));
    }

    @Test
    void anIncreaseDoesNotWaitForTheRetryOfAnEarlierCall() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.register(1);
        long onset = port.now + LEAD + SPACING;
        client.announce(100, onset - SPACING);
        client.announce(300, onset);
        port.controllerBroken = true;
        port.runUntil(onset + HEAVIER - 1);
        port.controllerBroken = false;
        port.grants.clear();
        port.run(1);
        assertTrue(port.grants.getOrDefault(1, 0L) >= 300);
    }

    @Test
    void aFailedCallIsNotChargedForTheTimeBeforeIt() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        port.run(100 * LEAD);
        client.announce(200, port.now + LEAD);
        port.controllerBroken = true;
        port.run(LEAD);
        port.controllerBroken = false;
        port.run(SPACING);
        assertEquals(HEAVIEST, port.grants.get(1));
        port.run(LEAD);
        assertEquals(200, port.grants.get(1));
    }

    @Test
    void raisingOnReceiptPromisesNothingThatTheControllerRefused() throws IOException {
        Port port = new Port(Settings.unjournalled(Port.KEYS).withRaiseOnReceipt(true));
        Port.TestClient client = port.light();
        port.controllerBroken = true;
        client.announce(300, port.now + LEAD);
        port.run(10);
        assertEquals(1, client.count(Verdict.RECOVERING));
    }

    @Test
    void aTransportThatThrowsOnlyLosesMessages() throws IOException {
        Port port = new Port();
        Port.TestClient client = port.light();
        client.tap.broken = true;
        client.announce(300, port.now + LEAD);
        client.poll();
        assertEquals(2, client.count(Event.TRANSPORT_FAILED));
        client.tap.broken = false;
        port.run(LEAD);
        assertEquals(300, port.grants.get(1));
    }

    @Test
    void anInterruptedCarrierLeavesTheHeaviestStep() throws IOException {
        Port port = new Port();
        port.light();
        Thread.currentThread().interrupt();
        port.carrier.run();
        assertTrue(Thread.interrupted());
        assertEquals(HEAVIEST, port.grants.get(1));
    }

    @Test
    void aCarrierThatItsListenerClosesKeepsTheHeaviestStep() throws IOException {
        Port port = new Port();
        Listener closer = new Listener() {
            @Override
            public void event(int tenant, Event event) {
                try {
                    if (event == Event.CLIENT_HEARD) {
                        port.carrier.close();
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
        port.carrier = port.carrier(
                Port.offer(HEAVIER, LIGHTER), Settings.unjournalled(Port.KEYS).withListener(closer));
        Port.TestClient client = port.light();
        client.tap.cut = true;
        port.run(LEAD);
        client.tap.cut = false;
        port.run(SPACING);
        assertEquals(1, port.carrier.count(Event.CLIENT_HEARD));
        assertEquals(HEAVIEST, port.grants.get(1));
    }

    @Test
    void aClockThatStepsBackGetsTheHeaviestStep() throws IOException {
        Port port = new Port();
        port.light();
        port.now -= LEAD;
        port.carrier.poll();
        assertEquals(HEAVIEST, port.grants.get(1));
        assertEquals(0, port.carrier.count(Event.CONTROLLER_FAILED));
    }

    private static void assertBackInStepAfterTheNextChange(Port port, Port.TestClient client) {
        long acknowledged = client.count(Verdict.ACKNOWLEDGED);
        long onset = port.now + LEAD;
        client.announce(100, onset);
        port.runUntil(onset + LIGHTER - 1);
        assertEquals(HEAVIEST, port.grants.get(1));
        port.run(1);
        assertEquals(100, port.grants.get(1));
        assertEquals(acknowledged + 1, client.count(Verdict.ACKNOWLEDGED));
    }
}
