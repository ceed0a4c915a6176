/** Piecewise-linear, ultimately periodic curves, and the min-plus operations on them. */
package org.detsyn.kernel.internal.curve;
