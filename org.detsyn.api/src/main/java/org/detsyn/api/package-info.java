/**
 * Synthesizes contracts from Cards, and generates adapters from contracts, as the {@code detsyn} command does.
 *
 * <p>Start at {@link org.detsyn.api.Detsyn}.
 */
package org.detsyn.api;
