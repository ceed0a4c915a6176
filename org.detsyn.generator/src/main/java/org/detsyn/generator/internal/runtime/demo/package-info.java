/** A carrier and a client that talk over loopback. Copy from them to start your own. */
package org.detsyn.generator.internal.runtime.demo;
