/**
 * What is assumed of the residuals: the likelihood of a predicted spectrum.
 * Each noise model brings its own unknowns and their prior.
 */
package org.arcwise.circuit.noise;
