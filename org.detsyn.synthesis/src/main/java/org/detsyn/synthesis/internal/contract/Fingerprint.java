package org.detsyn.synthesis.internal.contract;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.detsyn.synthesis.internal.Digest;
import org.detsyn.synthesis.internal.Json;

/** Identifies what two adapters must agree on. Evidence, facts and the client's state are no part of it. */
public final class Fingerprint {
    private Fingerprint() {}

    /** A SHA-256 digest, as 64 hexadecimal digits. */
    public static String of(Boundary boundary) {
        ObjectNode terms = ContractJson.MAPPER.createObjectNode();
        Declaration declaration = boundary.declaration();
        terms.put("client", declaration.client())
                .put("carrier", boundary.carrier().name());
        terms.set("commitments", ContractJson.MAPPER.valueToTree(declaration.commitments()));
        for (Regime regime : declaration.regimes()) {
            terms.withArrayProperty("regimes")
                    .add(ContractJson.MAPPER.<ObjectNode>valueToTree(regime).<ObjectNode>without("doc"));
        }
        for (Variant variant : boundary.variants()) {
            terms.withObjectProperty("variants")
                    .set(variant.name(), ContractJson.MAPPER.valueToTree(variant.guarantee()));
        }
        return Digest.of(Json.canonical(terms));
    }
}
