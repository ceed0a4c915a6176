/** One FIFO queue: its arrivals, its server, and their exact worst cases. */
package org.detsyn.kernel.internal.queue;
