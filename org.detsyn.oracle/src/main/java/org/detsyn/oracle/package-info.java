/**
 * Measures a carrier packet by packet, from the facts of its Card alone.
 *
 * <p>Inputs are exact fractions in seconds, bytes and metres, so a rate is in bytes a second. Measured times are whole
 * picoseconds. Start at {@link org.detsyn.oracle.Oracle}.
 */
package org.detsyn.oracle;
