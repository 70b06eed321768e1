package org.arcwise.circuit;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Equally weighted posterior draws of every reported parameter, in SI units. Each column holds its chains one after
 * another; a variational fit has one chain.
 */
public record Draws(int chains, Map<String, double[]> columns) {
    public int size() {
        return columns.values().iterator().next().length;
    }

    public double[] column(String name) {
        double[] column = columns.get(name);
        if (column == null) {
            throw new IllegalArgumentException("No draws of " + name);
        }
        return column;
    }

    /** At most {@code limit} draws, evenly spaced within each chain. */
    public Draws thinned(int limit) {
        if (size() <= limit) {
            return this;
        }
        int perChain = size() / chains;
        int kept = Math.max(1, limit / chains);
        Map<String, double[]> thinned = new LinkedHashMap<>();
        columns.forEach((name, values) -> {
            double[] column = new double[kept * chains];
            for (int i = 0; i < column.length; i++) {
                column[i] = values[i / kept * perChain + (int) ((long) (i % kept) * perChain / kept)];
            }
            thinned.put(name, column);
        });
        return new Draws(chains, thinned);
    }
}
