/** What client and carrier share: the terms of the contract, the messages, and the means to send them. */
package org.detsyn.generator.internal.runtime.protocol;
