package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.model.Column;

/**
 * Posterior draws in the reported columns.
 *
 * @param few some evenly spaced draws in full, from which curves and noise levels are averaged
 */
record Sample(Problem problem, Draws draws, List<State> few) {
    private static final int FEW = 48;

    static Sample of(Problem problem, List<State> states, int chains) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Column column : problem.model().columns()) {
            columns.put(
                    column.name(),
                    states.stream()
                            .map(State::values)
                            .mapToDouble(column.value())
                            .toArray());
        }
        for (Column column : problem.noise().columns()) {
            columns.put(
                    column.name(),
                    states.stream()
                            .map(State::noise)
                            .mapToDouble(column.value())
                            .toArray());
        }
        List<State> few = IntStream.range(0, FEW)
                .mapToObj(i -> states.get(i * states.size() / FEW))
                .toList();
        return new Sample(problem, new Draws(chains, columns), few);
    }

    List<Column> columns() {
        List<Column> all = new ArrayList<>(problem.model().columns());
        all.addAll(problem.noise().columns());
        return all;
    }
}
