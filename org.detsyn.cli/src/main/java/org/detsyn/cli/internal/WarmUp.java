package org.detsyn.cli.internal;

/** Loads the classes that most commands need, so that the launcher can put them in a class-data archive. */
final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) {
        Main.main(new String[] {"--help"});
    }
}
