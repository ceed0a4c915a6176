/** Kinds: the types, docs, defaults and constraints of facts, from the bundled library and from Cards. */
package org.detsyn.card.dsl.internal.kinds;
