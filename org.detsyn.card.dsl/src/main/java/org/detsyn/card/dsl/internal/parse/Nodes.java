package org.detsyn.card.dsl.internal.parse;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where the parts of an EMF model stand in their source. A half-typed model may lack any of them. */
record Nodes(Source source) {
    private static final Pattern OTHER_SPACE = Pattern.compile("\\h");

    Position position(EObject object) {
        INode node = NodeModelUtils.getNode(object);
        return node == null ? source.at(0, 0) : position(node);
    }

    private Position position(INode node) {
        var region = node.getTextRegion();
        return source.at(region.getOffset(), region.getLength());
    }

    /** The value of a single feature; an empty name at the object if it has none. */
    Name name(EObject object, String feature) {
        return names(object, feature).stream().findFirst().orElseGet(() -> new Name("", position(object)));
    }

    /** The values of a feature; none if the object's class lacks it. */
    List<Name> names(EObject object, String featureName) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(featureName);
        if (feature == null || !object.eIsSet(feature)) {
            return List.of();
        }
        List<?> values = object.eGet(feature) instanceof List<?> many ? many : List.of(object.eGet(feature));
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return IntStream.range(0, Math.min(values.size(), nodes.size()))
                .filter(i -> values.get(i) != null)
                .mapToObj(i -> new Name(values.get(i).toString(), position(nodes.get(i))))
                .toList();
    }

    /** The last doc comment before an object, on one line and without its markers. */
    String doc(EObject object) {
        INode node = NodeModelUtils.getNode(object);
        String doc = "";
        for (ILeafNode leaf : node == null ? List.<ILeafNode>of() : node.getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            }
            String text = leaf.getText();
            if (text.startsWith("/**") && text.length() > "/**/".length()) {
                doc = text.substring("/**".length(), text.length() - "*/".length());
            }
        }
        return OTHER_SPACE
                .matcher(doc)
                .replaceAll(" ")
                .lines()
                .map(line -> line.strip().replaceFirst("^\\*+", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
