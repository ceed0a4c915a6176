/** Scores an LLM as the handler, against a reference model and the oracle. */
package org.detsyn.llm.internal.evaluate;
