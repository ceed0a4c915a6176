/** Reaches an OpenAI-compatible server, or a recording of one. Only this package sees the SDK. */
package org.detsyn.llm.internal.endpoint;
