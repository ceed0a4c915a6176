package org.detsyn.oracle;

/** A scenario has a fact that the simulator cannot use, or asks for more work than the limit. */
public final class ScenarioException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String fact;

    /** The message is the fact's name followed by the problem. */
    public ScenarioException(String fact, String problem) {
        super("'" + fact + "' " + problem);
        this.fact = fact;
    }

    /** The fact or control to change. One that belongs to an element or link is qualified, as in {@code onu.buffer}. */
    public String fact() {
        return fact;
    }
}
