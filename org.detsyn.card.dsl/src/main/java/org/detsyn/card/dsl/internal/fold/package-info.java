/** Folding: from the syntax of a file and its imports, through cells and checks, to the plain model and back to text. */
package org.detsyn.card.dsl.internal.fold;
