/**
 * Lets you supply the models of a synthesis.
 *
 * <p>Implement {@link org.detsyn.synthesis.Handler}. For each mechanism it gets a {@link org.detsyn.synthesis.Workbench},
 * on which it can try a model before it proposes one.
 */
package org.detsyn.synthesis;
