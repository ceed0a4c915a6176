/** What a name is, and where else it stands: hover, definition, references, rename, outline, folding and colours. */
package org.detsyn.card.dsl.ide.internal.navigation;
