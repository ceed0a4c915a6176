/** The kernel's bounds, shown while a Card is typed. */
package org.detsyn.card.dsl.ide.internal.bounds;
