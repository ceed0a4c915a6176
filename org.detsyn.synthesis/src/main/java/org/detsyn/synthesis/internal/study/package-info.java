/** The runs behind the evidence report, as plain data. They read a finished contract, and never change one. */
package org.detsyn.synthesis.internal.study;
