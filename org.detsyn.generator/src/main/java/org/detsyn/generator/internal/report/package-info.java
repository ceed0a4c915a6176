/**
 * The evidence report. Each section is a template, beside the class that makes its figures. Text from a Card, a handler
 * or an oracle reaches the page only through {@code Prose}.
 */
package org.detsyn.generator.internal.report;
