/**
 * Circuits as they are written: the elements with their formulas, the parser, and a tree's impedance and derivatives.
 * It knows nothing of spectra or priors.
 */
package org.arcwise.circuit.notation;
