/** An LLM as agent, handler, reviewer and drafter. It proposes; nothing that it says becomes a number or a verdict. */
package org.detsyn.llm.internal;
