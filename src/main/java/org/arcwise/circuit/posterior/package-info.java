/**
 * One circuit on one spectrum as a log density, and what is read from its draws.
 * {@link org.arcwise.circuit.posterior.Tuning} holds the settings of everything that works on it.
 */
package org.arcwise.circuit.posterior;
