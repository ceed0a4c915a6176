package org.detsyn.synthesis;

/**
 * The tools that a {@link Handler} may use on one mechanism. Everything passes as text, values in Card syntax, and a
 * mistake in an argument comes back as a failed {@link Answer}. Nothing here reveals the client's private state.
 */
public interface Workbench {
    /** The folded request: the carrier, the client's declaration and the deployment, without any model. */
    String card();

    String carrier();

    String mechanism();

    /** The value of a fact in each variant, with its provenance and documentation. */
    Answer lookUp(String fact);

    /** Parses and type-checks one {@code model} block. If it passes, the calls below use it. */
    Answer submit(String model);

    /** The least grant that the model says will serve one size, and its bound term by term, in each variant. */
    Answer bound(String regime, String size);

    /** Measures that operating point on the oracle. Fails if the oracle exceeds the model's bound. */
    Answer steady(String regime, String size);

    /** Measures a change between two sizes that is applied at the onset plus {@code offset}. */
    Answer transition(String regime, String fromSize, String toSize, String offset);

    /** Runs the workflow's own checks on the model. Fails, with a counter-example, if the oracle refutes it. */
    Answer audit();

    /** Records a defect of the Card as a finding. Fails if there is no such fact. */
    Answer reportDefect(String fact, String message);

    /** The result of a tool, in words. */
    record Answer(boolean ok, String text) {}
}
