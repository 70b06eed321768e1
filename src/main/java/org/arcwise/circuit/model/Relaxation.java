package org.arcwise.circuit.model;

import java.util.List;

/**
 * A process with a time constant. Where that lies outside the measured range, its size is an extrapolation, and the
 * fit says so.
 *
 * @param label how a sentence names it, such as "arc 2"
 * @param tauColumn the column that holds its time constant in seconds
 * @param columns the columns that describe it
 */
public record Relaxation(String label, String tauColumn, List<String> columns) {}
