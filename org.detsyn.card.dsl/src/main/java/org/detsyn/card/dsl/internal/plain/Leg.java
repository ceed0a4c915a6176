package org.detsyn.card.dsl.internal.plain;

import org.detsyn.card.dsl.internal.text.Position;

/**
 * One carrier's part of a request. The carrier is cut down to the stretch from {@code from} to {@code to}: its paths,
 * its mechanisms and their {@code at} lists hold nothing outside it.
 */
public record Leg(Carrier carrier, String from, String to, Position position) {}
