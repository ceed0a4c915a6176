/** The language server. */
package org.detsyn.card.dsl.ide.internal;
