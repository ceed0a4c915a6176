package org.detsyn.generator.internal.adapters

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class VariantTemplate {
    def static CharSequence render(Project project) '''
        «val variants = project.boundary.variants»
        /** The builds of the carrier that the contract covers. One carrier adapter runs one of them. */
        public enum Variant {
            «FOR variant : variants»
                /** «variant.name.text». */
                «project.variantConstant(variant)»(«variants.indexOf(variant)»)«IF variant === variants.lastOrNull»;«ELSE»,«ENDIF»
            «ENDFOR»

            private final int code;

            Variant(int code) {
                this.code = code;
            }

            /** Its number on the wire. */
            public int code() {
                return code;
            }
        }
    '''
}
