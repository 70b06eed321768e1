/**
 * The loops over the points of a spectrum, where a fit spends its time.
 * Each has a scalar statement and a twin on the Vector API.
 */
package org.arcwise.circuit.kernel;
