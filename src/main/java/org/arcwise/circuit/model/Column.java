package org.arcwise.circuit.model;

import java.util.function.ToDoubleFunction;

/**
 * A reported quantity: a parameter, or something computed from the parameters draw by draw.
 *
 * @param value takes the parameters' values, with interchangeable blocks already in order
 */
public record Column(String name, String unit, ToDoubleFunction<double[]> value) {}
