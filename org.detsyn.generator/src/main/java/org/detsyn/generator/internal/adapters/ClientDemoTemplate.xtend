package org.detsyn.generator.internal.adapters

package class ClientDemoTemplate {
    def static CharSequence render(Project project) '''
        «val example = Example.of(project)»
        /** A client that registers as tenant 1 with a carrier on loopback, «IF project.dynamic»announces a few changes, «ENDIF»and releases. */
        public final class ClientDemo implements Listener {
            private static final long MILLISECOND = 1_000_000;
            private static final long PATIENCE = 30_000 * MILLISECOND;

            private final PtpClock clock = PtpClock.system(37);
            «IF project.dynamic»
                private final Queue<Verdict> verdicts = new ConcurrentLinkedQueue<>();
            «ENDIF»

            private ClientDemo() {}

            /** Takes the key file and the carrier's port. */
            public static void main(String[] args) throws IOException, InterruptedException {
                if (args.length != 2) {
                    System.err.println("usage: ClientDemo KEY-FILE PORT");
                    System.exit(2);
                }
                new ClientDemo().run(Key.read(Path.of(args[0])), Integer.parseInt(args[1]));
            }

            private void run(Key key, int port) throws IOException, InterruptedException {
                Transport udp = UdpTransport.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
                try (ClientAdapter client = new ClientAdapter(1, key, udp, clock, this)) {
                    new Thread(client, "client").start();
                    Deployment deployment = Deployment.requested(Variant.«project.variantConstant(example.variant)»);
                    Regime regime = Regime.«project.regimeConstant(example.regime.name)»;
                    client.register(deployment«IF !project.dynamic», regime«ENDIF»);
                    await(() -> client.status() != Client.Status.REGISTERING);
                    if (client.refusal().isPresent()) {
                        throw new IOException("the carrier refused: " + client.refusal().get());
                    }
                    System.out.println("client: registered " + deployment«IF !project.dynamic» + " for " + regime«ENDIF»);
                    «IF !project.boundary.verified»
                        System.out.println("client: this contract is unverified");
                    «ENDIF»
                    «IF project.dynamic»
                        announceChanges(client, regime);
                    «ENDIF»
                    client.release();
                    await(() -> client.status() == Client.Status.UNREGISTERED);
                    System.out.println("client: released");
                }
            }
            «IF project.dynamic»

                private void announceChanges(ClientAdapter client, Regime regime) throws InterruptedException {
                    long middle = (regime.smallest() + regime.largest()) / 2;
                    List<Long> sizes = List.of(regime.smallest(), regime.largest(), middle, regime.smallest());
                    // A JVM that has just started is slow, so the demo leaves far more than the lead and the spacing.
                    long onset = client.earliestOnset() + 1000 * MILLISECOND;
                    for (long size : sizes) {
                        client.announce(regime, size, onset);
                        onset += ContractTerms.SPACING + 100 * MILLISECOND;
                    }
                    await(() -> verdicts.size() == sizes.size());
                    for (long size : sizes) {
                        System.out.println("client: " + regime + " at " + size + " B: " + verdicts.remove());
                    }
                    Thread.sleep(Math.max(0, Math.min((onset - clock.now()) / MILLISECOND, 5000)));
                }

                @Override
                public void verdict(int tenant, long sequence, long onset, Verdict verdict) {
                    verdicts.add(verdict);
                }
            «ENDIF»

            private void await(BooleanSupplier condition) throws InterruptedException {
                long deadline = clock.now() + PATIENCE;
                while (!condition.getAsBoolean()) {
                    if (clock.now() > deadline) {
                        throw new IllegalStateException("the carrier does not answer; check the port and the key");
                    }
                    Thread.sleep(5);
                }
            }
        }
    '''
}
