/** The entry to the Card language. */
package org.detsyn.card.dsl.internal;
