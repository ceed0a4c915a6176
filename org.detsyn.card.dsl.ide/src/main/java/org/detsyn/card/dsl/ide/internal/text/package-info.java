/** Reads a Card word by word, which works however much of it is typed. */
package org.detsyn.card.dsl.ide.internal.text;
