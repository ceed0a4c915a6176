package org.detsyn.card.dsl.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Every sort of diagnostic. Scripts and quick fixes rely on the identifiers; docs/diagnostics.md explains each. */
public enum Code {
    UNREADABLE_FILE,
    SYNTAX,
    LIMIT,
    BAD_IMPORT,
    IMPORT_CYCLE,
    BAD_OVERRIDE,
    BAD_NUMBER,
    AMBIGUOUS_NUMBER,
    /** Data: the units that may be meant. */
    UNKNOWN_UNIT,
    /** Data: the units that would fit. */
    MISSING_UNIT,
    WRONG_DIMENSION,
    WRONG_TYPE,
    WRONG_ARGUMENTS,
    /** Data, here and for every other unknown thing: the replacement, if one is close. */
    UNKNOWN_NAME,
    UNKNOWN_FUNCTION,
    UNKNOWN_CHOICE,
    UNKNOWN_KIND,
    UNKNOWN_PROVENANCE,
    UNKNOWN_FACT,
    /** Data: the replacement. */
    SUSPECT_FACT(Diagnostic.Severity.WARNING),
    /** At the block's name. Data: the names of the facts. */
    MISSING_FACT,
    DUPLICATE_FACT,
    DUPLICATE_NAME,
    WRONG_KIND,
    BAD_KIND,
    MISPLACED,
    MISPLACED_REQUIREMENT,
    BAD_REQUIREMENT,
    INCOMPLETE,
    /** Over the whole fact, so a tag goes at its end. */
    MISSING_PROVENANCE,
    /** Over the whole fact. */
    UNSOURCED_NUMBER(Diagnostic.Severity.WARNING),
    CYCLE,
    DIVISION_BY_ZERO,
    BAD_VALUE,
    NEGATIVE_VALUE,
    NOT_WHOLE,
    BROKEN_CONSTRAINT,
    EMPTY_RANGE,
    RANGE_AS_VALUE,
    /** At the request's name. Data: the name of the parameter. */
    MISSING_DEFAULT,
    DEFAULT_OUT_OF_RANGE,
    /** Data: the name of the fact that is missing. */
    LEAD_WITHOUT_SPACING,
    BAD_STATE,
    STATE_LEAVES_REGIME,
    INGRESS_AFTER_EGRESS,
    UNIT_IN_MODEL,
    UNCHECKED_MODEL(Diagnostic.Severity.WARNING),
    EXTERNAL_FACT;

    private final Diagnostic.Severity severity;

    Code() {
        this(Diagnostic.Severity.ERROR);
    }

    Code(Diagnostic.Severity severity) {
        this.severity = severity;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Diagnostic at(Position position, String message) {
        return at(position, message, List.of());
    }

    public Diagnostic at(Position position, String message, List<String> data) {
        return new Diagnostic(id(), severity, position, message, data);
    }

    /** For a name that is none of the known ones: suggests the closest, or else gives the advice. */
    public Diagnostic unknown(Position position, String name, Collection<String> known, String problem, String advice) {
        return Spelling.closest(name, known)
                .map(meant -> at(position, problem + "; did you mean '" + meant + "'?", List.of(meant)))
                .orElseGet(() -> at(position, problem + "; " + advice));
    }
}
