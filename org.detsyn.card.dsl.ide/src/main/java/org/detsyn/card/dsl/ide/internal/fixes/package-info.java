/** Quick fixes. */
package org.detsyn.card.dsl.ide.internal.fixes;
