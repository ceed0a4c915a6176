/** Cards as written: an immutable tree with positions, lowered from the EMF model so that threads can share it. */
package org.detsyn.card.dsl.internal.syntax;
