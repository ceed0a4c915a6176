package org.detsyn.synthesis.internal.contract;

/** Something about a fact that the Card's author should know. It never changes a verdict. */
public record Finding(String fact, String message) {}
