package org.detsyn.synthesis.internal.workflow;

import java.util.function.Consumer;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.Handler;

/**
 * What a synthesis works with.
 *
 * @param progress told, in a few words, what is under way; several threads may tell it at once
 */
public record Tools(Handler handler, Oracle oracle, Consumer<String> progress) {}
