/** Queues in a row, in a steady state and through changes of size and of regime. */
package org.detsyn.kernel.internal.path;
