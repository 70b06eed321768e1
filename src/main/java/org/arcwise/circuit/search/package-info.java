/**
 * Finds a posterior's modes with no starting values given. The result depends on the spectrum and the model alone, never
 * on a request's seed.
 */
package org.arcwise.circuit.search;
