/** Facts as the cells of a spreadsheet: resolving their names, typing them, and evaluating them under bindings. */
package org.detsyn.card.dsl.internal.eval;
