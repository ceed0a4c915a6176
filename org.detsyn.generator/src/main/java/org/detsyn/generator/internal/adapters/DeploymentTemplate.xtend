package org.detsyn.generator.internal.adapters

import org.detsyn.synthesis.internal.contract.Variant

import static extension org.detsyn.generator.internal.adapters.Literals.*

package class DeploymentTemplate {
    def static CharSequence render(Project project) '''
        «val parameters = project.parameters»
        /**
         * One installation. The carrier admits it if each value is within the contract's envelope.
         *
         * @param variant the carrier's build
        «FOR parameter : parameters»
            * @param «parameter.identifier» the registration parameter «parameter.name.text», «parameter.example.dimension.inUnit»«IF !parameter.universal»; some variants ignore it«ENDIF»
        «ENDFOR»
         */
        public record Deployment(Variant variant«FOR parameter : parameters», Fraction «parameter.identifier»«ENDFOR») {
            /** The values that the request gave. */
            public static Deployment requested(Variant variant) {
                return switch (variant) {
                    «FOR variant : project.boundary.variants»
                        case «project.variantConstant(variant)» -> new Deployment(variant«FOR parameter : parameters», «variant.requested(parameter)»«ENDFOR»);
                    «ENDFOR»
                };
            }

            /** The deployment that a tenant registered. */
            public static Deployment of(Registration registration) {
                return new Deployment(
                        Variant.values()[registration.variant()]«FOR i : 0 ..< parameters.size»,
                        registration.parameters().get(«i»)«ENDFOR»);
            }
            «FOR parameter : parameters»

                /** The same with another {@link #«parameter.identifier»}. */
                public Deployment with«Names.capitalized(parameter.identifier)»(Fraction «parameter.identifier») {
                    return new Deployment(variant, «parameters.join(", ")[identifier]»);
                }
            «ENDFOR»

            «IF project.dynamic»
                /** The request to serve this deployment. */
                public Registration registration() {
                    return new Registration(variant.code(), List.of(«parameters.join(", ")[identifier]»), Message.NO_REGIME, 0);
                }
            «ELSE»
                /** The request to serve one regime in this deployment, with arrivals of at most so many bytes. */
                public Registration registration(Regime regime, long size) {
                    return new Registration(variant.code(), List.of(«parameters.join(", ")[identifier]»), regime.code(), size);
                }
            «ENDIF»
        }
    '''

    def private static String requested(Variant variant, Project.Member wanted) {
        val limit = variant.guarantee.envelope.findFirst[parameter == wanted.name]
        (limit?.requested ?: wanted.example).magnitude.fraction
    }
}
