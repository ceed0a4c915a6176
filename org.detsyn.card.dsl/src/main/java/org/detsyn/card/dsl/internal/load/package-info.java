/** Gathering what to fold: a file, its imports, and the overrides of the command line. */
package org.detsyn.card.dsl.internal.load;
