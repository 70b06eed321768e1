/**
 * What is fitted: a number of arcs or a typed circuit, both read into one form with its unknowns, the quantities that it
 * reports, its order and its default priors.
 */
package org.arcwise.circuit.model;
