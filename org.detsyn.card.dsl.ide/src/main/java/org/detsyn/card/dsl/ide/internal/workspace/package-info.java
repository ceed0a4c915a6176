/** The files that the editor has open or on disk, and what the language makes of them. */
package org.detsyn.card.dsl.ide.internal.workspace;
