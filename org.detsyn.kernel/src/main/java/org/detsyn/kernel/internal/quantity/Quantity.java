package org.detsyn.kernel.internal.quantity;

/** An exact value of any dimension, in seconds, bytes and metres. */
public record Quantity(Rational magnitude, Dimension dimension) {}
