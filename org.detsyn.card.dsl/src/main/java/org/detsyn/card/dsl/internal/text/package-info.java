/** Users' text: decoding it, positions in it, and diagnostics about it. */
package org.detsyn.card.dsl.internal.text;
