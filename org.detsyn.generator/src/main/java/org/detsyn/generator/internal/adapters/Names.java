package org.detsyn.generator.internal.adapters;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.detsyn.kernel.internal.BadInputException;

/** Gives the names on a Card distinct Java identifiers in ASCII, which any file system and compiler takes. */
public final class Names {
    /** What a record component cannot be called, and the members and locals that the templates use. */
    private static final Set<String> RESERVED = Set.of(
            "clone",
            "equals",
            "finalize",
            "getclass",
            "hashcode",
            "notify",
            "notifyall",
            "tostring",
            "wait",
            "yield",
            "grant",
            "of",
            "regime",
            "registration",
            "requested",
            "size",
            "variant");

    private static final int LONGEST = 80;

    private Names() {}

    /** {@code FbaQuad} becomes {@code FBA_QUAD}. */
    static Map<String, String> constants(Collection<String> names) {
        return distinct(
                names,
                name -> ascii(name).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT));
    }

    /** Record components. */
    static Map<String, String> members(Collection<String> names) {
        return distinct(names, name -> {
            String member = ascii(name);
            member = member.substring(0, 1).toLowerCase(Locale.ROOT) + member.substring(1);
            return isKeyword(member) || RESERVED.contains(member.toLowerCase(Locale.ROOT)) ? member + "Value" : member;
        });
    }

    /** Types, with a suffix that no type in the JDK's imports or the adapters has. */
    static Map<String, String> types(Collection<String> names, String suffix) {
        return distinct(names, name -> capitalized(ascii(name)) + (name.endsWith(suffix) ? "" : suffix));
    }

    /** One part of a package's name. */
    static String packagePart(String name) {
        String part = ascii(name).toLowerCase(Locale.ROOT);
        return isKeyword(part) ? part + "_" : part;
    }

    static String capitalized(String identifier) {
        return identifier.substring(0, 1).toUpperCase(Locale.ROOT) + identifier.substring(1);
    }

    static String checkedPackage(String name) {
        boolean valid = name.matches("\\w+(\\.\\w+)*+") && SourceVersion.isName(name, SourceVersion.RELEASE_17);
        if (!valid || (name + ".").startsWith("java.")) {
            throw new BadInputException(
                    "'" + name + "' cannot be the adapters' package. Use ASCII words that are not Java"
                            + " keywords, joined by dots and not under java, such as com.example.fronthaul.");
        }
        return name;
    }

    private static boolean isKeyword(String word) {
        return SourceVersion.isKeyword(word, SourceVersion.RELEASE_17);
    }

    /** Drops accents, and spells any other character by its code point. It starts with a letter. */
    private static String ascii(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("(?<=[A-Za-z])\\p{M}+", "")
                .codePoints()
                .mapToObj(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_')
                        ? Character.toString(c)
                        : "u" + Integer.toHexString(c))
                .collect(Collectors.joining());
        String started = !plain.isEmpty() && Character.isLetter(plain.charAt(0)) ? plain : "x" + plain;
        return started.substring(0, Math.min(started.length(), LONGEST));
    }

    /** Some file systems ignore case, so identifiers differ in more than that. */
    private static Map<String, String> distinct(Collection<String> names, UnaryOperator<String> spelling) {
        Map<String, String> identifiers = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (String name : new LinkedHashSet<>(names)) {
            String identifier = spelling.apply(name);
            for (int n = 2; !taken.add(identifier.toLowerCase(Locale.ROOT)); n++) {
                identifier = spelling.apply(name) + "_" + n;
            }
            identifiers.put(name, identifier);
        }
        return identifiers;
    }
}
