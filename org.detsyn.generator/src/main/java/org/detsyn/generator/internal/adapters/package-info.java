/** Generates the adapters' Maven project: one Xtend template for each file that depends on the contract. */
package org.detsyn.generator.internal.adapters;
