/** The client's adapter: it registers, and announces each change of traffic before it happens. */
package org.detsyn.generator.internal.runtime.client;
