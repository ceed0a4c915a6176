/** From text to the EMF model, and on to the syntax tree. No other package sees the generated parser. */
package org.detsyn.card.dsl.internal.parse;
