/** Conversations in which an LLM acts through tools, within a budget. */
package org.detsyn.llm.internal.chat;
