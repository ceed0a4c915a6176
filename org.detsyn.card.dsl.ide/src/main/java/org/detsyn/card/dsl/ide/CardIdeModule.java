package org.detsyn.card.dsl.ide;

/** Xtext's stock editor services. */
public class CardIdeModule extends AbstractCardIdeModule {}
