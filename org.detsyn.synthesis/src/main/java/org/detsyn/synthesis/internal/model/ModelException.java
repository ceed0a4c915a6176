package org.detsyn.synthesis.internal.model;

/** A model type-checks, but its values make no sense to the kernel or the workflow. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ModelException(String message) {
        super(message);
    }
}
