package org.detsyn.generator.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sections of a report in order, and those left out. */
final class Outline {
    private final Map<String, String> titles = new LinkedHashMap<>();
    private final Map<String, CharSequence> bodies = new LinkedHashMap<>();
    private final Map<String, List<String>> omitted = new LinkedHashMap<>();

    void add(String id, String title, CharSequence body) {
        titles.put(id, title);
        bodies.put(id, body);
    }

    void omit(String title, List<String> reasons) {
        omitted.put(title, reasons);
    }

    /** By id. */
    Map<String, String> titles() {
        return titles;
    }

    /** By id. */
    Map<String, CharSequence> bodies() {
        return bodies;
    }

    /** The reasons, by title. */
    Map<String, List<String>> omitted() {
        return omitted;
    }
}
