package org.detsyn.synthesis.internal.workflow;

/** A step of the workflow refuses a mechanism. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int step;
    private final boolean blamesModel;

    private Refusal(int step, String reason, boolean blamesModel) {
        super(reason, null, false, false);
        this.step = step;
        this.blamesModel = blamesModel;
    }

    /** The mechanism cannot do what is asked. */
    static Refusal at(int step, String reason) {
        return new Refusal(step, reason, false);
    }

    /** The model makes no sense, so nothing is known about the mechanism. */
    static Refusal ofModel(String reason) {
        return new Refusal(3, "the model is unusable: " + reason + ".", true);
    }

    /** The oracle has shown the model to be optimistic. */
    static Refusal refuted(int step, String counterExample) {
        return new Refusal(step, "the oracle refutes the model: " + counterExample + ".", true);
    }

    int step() {
        return step;
    }

    boolean blamesModel() {
        return blamesModel;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
