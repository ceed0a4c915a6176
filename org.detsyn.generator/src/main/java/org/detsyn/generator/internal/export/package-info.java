/** YANG instance data from a contract. Every number is rounded toward safety. */
package org.detsyn.generator.internal.export;
