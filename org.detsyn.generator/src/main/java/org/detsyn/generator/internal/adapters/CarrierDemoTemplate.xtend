package org.detsyn.generator.internal.adapters

package class CarrierDemoTemplate {
    def static CharSequence render(Project project) '''
        /** A carrier on loopback that serves tenant 1 until it is released. Its controller only takes notes. */
        public final class CarrierDemo implements Controller<Configuration> {
            private static final int MOST_NOTES = 20;

            private final PtpClock clock = PtpClock.system(37);
            private final long started = clock.now();
            private final List<Note> notes = new ArrayList<>();

            private CarrierDemo() {}

            /** Takes the key file, the journal and the port. */
            public static void main(String[] args) throws IOException, InterruptedException {
                if (args.length != 3) {
                    System.err.println("usage: CarrierDemo KEY-FILE JOURNAL PORT");
                    System.exit(2);
                }
                Settings settings = Settings.journalled(Map.of(1, Key.read(Path.of(args[0]))), Path.of(args[1]));
                new CarrierDemo().serve(settings, Integer.parseInt(args[2]));
            }

            private void serve(Settings settings, int port) throws IOException, InterruptedException {
                UdpTransport udp = UdpTransport.listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
                CarrierAdapter carrier = new CarrierAdapter(Variant.«project.variantConstant(Example.of(project).variant)», settings, this, udp, clock);
                try (carrier) {
                    new Thread(carrier, "carrier").start();
                    System.out.println(Demo.LISTENING + udp.address().getPort());
                    while (carrier.count(Event.RELEASED) == 0) {
                        Thread.sleep(50);
                    }
                }
                for (Note note : notes) {
                    System.out.println("carrier: at " + note.nanos() / 1_000_000 + " ms, " + note.configuration());
                }
                for (Event event : Event.values()) {
                    if (carrier.count(event) > 0) {
                        System.out.println("carrier: " + event + " " + carrier.count(event));
                    }
                }
            }

            /** A real controller commands the network here. Printing would take too long. */
            @Override
            public void apply(Tenant tenant, Configuration configuration) {
                if (notes.size() < MOST_NOTES) {
                    notes.add(new Note(clock.now() - started, configuration));
                }
            }

            @Override
            public void release(Tenant tenant) {}

            private record Note(long nanos, Configuration configuration) {}
        }
    '''
}
