/** Runs the generated adapters on a virtual clock, and has the oracle judge what they did. */
package org.detsyn.generator.internal.simulation;
