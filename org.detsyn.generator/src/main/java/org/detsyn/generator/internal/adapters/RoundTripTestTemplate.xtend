package org.detsyn.generator.internal.adapters

package class RoundTripTestTemplate {
    def static CharSequence render(Project project) '''
        «val example = Example.of(project)»
        /** Both adapters, joined in memory, on a clock that the test moves. */
        class RoundTripTest implements Controller<Configuration> {
            private static final Variant VARIANT = Variant.«project.variantConstant(example.variant)»;
            private static final Regime REGIME = Regime.«project.regimeConstant(example.regime.name)»;
            private static final Key KEY = Key.of("for this test only".getBytes(StandardCharsets.UTF_8));

            private final AtomicLong now = new AtomicLong(1_000_000_000_000L);
            private final MemoryTransport network = new MemoryTransport();
            private Optional<Configuration> inForce = Optional.empty();
            private CarrierAdapter carrier;

            @BeforeEach
            void startCarrier() throws IOException {
                carrier = new CarrierAdapter(VARIANT, Settings.unjournalled(Map.of(1, KEY)), this, network, now::get);
            }

            @Test
            void registersAndReleases() {
                ClientAdapter client = registered(KEY);
                assertEquals(Client.Status.REGISTERED, client.status());
                assertTrue(inForce.isPresent());

                client.release();
                runFor(client, 1000);
                assertEquals(List.of(), carrier.tenants());
                assertEquals(Optional.empty(), inForce);
            }

            @Test
            void ignoresAnotherKey() {
                assertEquals(Client.Status.REGISTERING, registered(Key.insecureNone()).status());
                assertEquals(List.of(), carrier.tenants());
                assertTrue(carrier.count(Event.UNAUTHENTIC) > 0);
            }
            «IF project.dynamic»

                @Test
                void raisesTheGrantByTheLastSafeInstant() {
                    ClientAdapter client = registered(KEY);
                    client.announce(REGIME, REGIME.smallest(), client.earliestOnset());
                    long onset = client.earliestOnset();
                    client.announce(REGIME, REGIME.largest(), onset);

                    runFor(client, onset + CarrierAdapter.offer(VARIANT).timing().heavier() - now.get());
                    Configuration needed = CarrierAdapter.configuration(VARIANT, REGIME, REGIME.largest()).orElseThrow();
                    assertTrue(inForce.orElseThrow().grant().exact().compareTo(needed.grant().exact()) >= 0);
                    assertEquals(2, client.count(Verdict.ACKNOWLEDGED));
                    assertEquals(0, carrier.count(Event.CONTROLLER_LATE));
                }

                @Test
                void refusesWhatIsOutsideTheDeclaration() {
                    ClientAdapter client = registered(KEY);
                    long onset = client.earliestOnset();
                    assertThrows(RefusedException.class, () -> client.announce(REGIME, REGIME.largest() + 1, onset));
                    assertThrows(RefusedException.class, () -> client.announce(REGIME, REGIME.largest(), onset - 1));
                }
            «ELSE»

                @Test
                void configuresTheRegisteredRegime() {
                    registered(KEY);
                    assertEquals(CarrierAdapter.configuration(VARIANT, REGIME, REGIME.largest()), inForce);
                }
            «ENDIF»

            private ClientAdapter registered(Key key) {
                ClientAdapter client = new ClientAdapter(1, key, network.connect(), now::get, Listener.NONE);
                client.register(Deployment.requested(VARIANT)«IF !project.dynamic», REGIME«ENDIF»);
                runFor(client, 1000);
                return client;
            }

            private void runFor(ClientAdapter client, long nanos) {
                long end = now.get() + nanos;
                while (true) {
                    client.poll();
                    long next = Math.min(carrier.poll(), client.poll());
                    if (now.get() >= end) {
                        return;
                    }
                    now.set(Math.min(end, Math.max(next, now.get() + 1)));
                }
            }

            @Override
            public void apply(Tenant tenant, Configuration configuration) {
                inForce = Optional.of(configuration);
            }

            @Override
            public void release(Tenant tenant) {
                inForce = Optional.empty();
            }
        }
    '''
}
