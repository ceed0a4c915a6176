/** Cards after folding: immutable, safe to share between threads, and free of EMF. This is all that synthesis sees. */
package org.detsyn.card.dsl.internal.plain;
