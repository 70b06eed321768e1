/**
 * Spectrum + request → posterior, through {@link org.arcwise.circuit.Fitter}. Below it, each depending only on those
 * before: kernel, notation, model, noise, posterior, search, judgement, choice, method; view draws a finished fit.
 */
package org.arcwise.circuit;
