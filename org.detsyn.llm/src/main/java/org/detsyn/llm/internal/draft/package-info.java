/** Drafts a Card from a text, and lets through only the values that the text states. */
package org.detsyn.llm.internal.draft;
