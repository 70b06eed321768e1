package org.arcwise.circuit.model;

import java.util.function.ToDoubleFunction;

/**
 * A reported number: an unknown, or something computed from the unknowns draw by draw.
 *
 * @param unit the SI unit's symbol; empty for a pure number
 * @param value takes the unknowns' values, with interchangeable blocks already in order
 */
public record Column(String name, String unit, Quantity quantity, ToDoubleFunction<double[]> value) {}
