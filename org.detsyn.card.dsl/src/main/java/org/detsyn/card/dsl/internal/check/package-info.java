/** The validators, one class a topic. They run on the syntax tree and its cells, for the command and the editor alike. */
package org.detsyn.card.dsl.internal.check;
