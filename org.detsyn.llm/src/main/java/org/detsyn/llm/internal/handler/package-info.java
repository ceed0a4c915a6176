/** The LLM as the handler of a synthesis. */
package org.detsyn.llm.internal.handler;
