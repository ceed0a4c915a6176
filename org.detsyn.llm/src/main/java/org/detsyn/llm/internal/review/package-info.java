/** Finds the defects of a Card that no schema check can, by rules and with an LLM. */
package org.detsyn.llm.internal.review;
