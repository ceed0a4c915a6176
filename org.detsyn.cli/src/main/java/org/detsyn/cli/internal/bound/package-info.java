/** The input and output of {@code detsyn bound}. */
package org.detsyn.cli.internal.bound;
