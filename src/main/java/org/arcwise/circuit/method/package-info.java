/**
 * The three methods that turn a posterior into draws: VB, MCMC and the paper's mean field.
 * Each hands over its draws with the diagnostics of those very draws.
 */
package org.arcwise.circuit.method;
