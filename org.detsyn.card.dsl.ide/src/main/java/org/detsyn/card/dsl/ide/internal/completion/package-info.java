/** Proposes what fits at the cursor. */
package org.detsyn.card.dsl.ide.internal.completion;
