/**
 * Spectrum → the posterior of its impedance, assuming only that the cell is linear, causal and steady; with the noise, the
 * wild points and the resistances that can be read off it. Start at {@link org.arcwise.curve.CurveEstimator}.
 */
package org.arcwise.curve;
