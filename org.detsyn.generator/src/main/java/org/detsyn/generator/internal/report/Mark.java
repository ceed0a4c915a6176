package org.detsyn.generator.internal.report;

/** How a series is drawn. The chart script and the style sheet have an entry for each. */
enum Mark {
    LINE,
    THIN,
    STAIRS,
    BAND,
    DOTS,
    RINGS,
    HALOS,
    TRIANGLES,
    CROSSES,
    TICKS,
    DIAMONDS
}
