package org.arcwise.circuit.rq;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.model.PriorDensity;

/** Starting values of an RQ series, from the spectrum's outline and by moving arcs of an earlier optimum. */
final class RqStarts {
    private static final double TYPICAL_ALPHA = 0.85;
    private static final int RANDOM_STARTS = 2;

    private record Arc(double resistanceOhm, double logTau, double alpha) {}

    private final RqLayout layout;
    private final RqOutline outline;
    private final Map<String, Prior> stated;

    RqStarts(RqLayout layout, RqOutline outline, Map<String, Prior> stated) {
        this.layout = layout;
        this.outline = outline;
        this.stated = stated;
    }

    List<double[]> initial(RandomGenerator random) {
        int count = layout.arcs();
        double range = outline.longestLogTau - outline.shortestLogTau;
        List<List<Arc>> placements = new ArrayList<>();
        placements.add(evenArcs(arc -> outline.logTauAtShare((arc + 0.5) / count)));
        placements.add(evenArcs(arc -> outline.shortestLogTau + range * (arc + 0.5) / count));
        for (int i = 0; i < RANDOM_STARTS; i++) {
            placements.add(evenArcs(arc -> outline.shortestLogTau + range * random.nextDouble()));
        }
        if (!stated.isEmpty()) {
            List<Arc> guess = placements.get(0);
            placements.add(IntStream.range(0, count)
                    .mapToObj(arc -> asStated(arc, guess.get(arc)))
                    .toList());
        }
        return placements.stream()
                .map(arcs -> values(0.95 * outline.seriesOhm, outline.inductanceH, arcs))
                .toList();
    }

    /** Takes away the arc that seems least needed, and tries it beside each other arc and at both ends of the range. */
    List<double[]> variations(double[] best) {
        List<Arc> arcs = IntStream.range(0, layout.arcs())
                .mapToObj(arc -> new Arc(
                        best[RqLayout.resistance(arc)], Math.log(layout.tau(best, arc)), best[RqLayout.alpha(arc)]))
                .toList();
        if (arcs.size() == 1) {
            return List.of();
        }
        List<Arc> rest = withoutLeastNeeded(arcs);
        List<List<Arc>> placements = new ArrayList<>();
        for (int split = 0; split < rest.size(); split++) {
            for (int side : new int[] {-1, 1}) {
                Arc whole = rest.get(split);
                List<Arc> placed = new ArrayList<>(rest);
                placed.set(split, new Arc(0.75 * whole.resistanceOhm, whole.logTau - 0.4 * side, TYPICAL_ALPHA));
                placed.add(new Arc(0.25 * whole.resistanceOhm, whole.logTau + 2 * side, TYPICAL_ALPHA));
                placements.add(placed);
            }
        }
        for (double edge : new double[] {outline.shortestLogTau, outline.longestLogTau}) {
            List<Arc> placed = new ArrayList<>(rest);
            placed.add(new Arc(0.05 * outline.spanOhm, edge, TYPICAL_ALPHA));
            placements.add(placed);
        }
        return placements.stream()
                .map(placed ->
                        values(Math.max(best[RqLayout.SERIES], 0.5 * outline.seriesOhm), outline.inductanceH, placed))
                .toList();
    }

    /** Merges the two neighbours whose merging changes least: one of them is small, or they lie close. */
    private static List<Arc> withoutLeastNeeded(List<Arc> arcs) {
        int first = IntStream.range(0, arcs.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.min(arcs.get(i).resistanceOhm, arcs.get(i + 1).resistanceOhm)
                        * Math.min(3, Math.abs(arcs.get(i + 1).logTau - arcs.get(i).logTau))))
                .orElseThrow();
        List<Arc> rest = new ArrayList<>(arcs);
        Arc one = rest.remove(first);
        Arc other = rest.get(first);
        Arc larger = one.resistanceOhm > other.resistanceOhm ? one : other;
        rest.set(first, new Arc(one.resistanceOhm + other.resistanceOhm, larger.logTau, larger.alpha));
        return rest;
    }

    private List<Arc> evenArcs(IntToDoubleFunction logTau) {
        return IntStream.range(0, layout.arcs())
                .mapToObj(arc -> new Arc(outline.spanOhm / layout.arcs(), logTau.applyAsDouble(arc), TYPICAL_ALPHA))
                .sorted(Comparator.comparingDouble(Arc::logTau))
                .toList();
    }

    private Arc asStated(int arc, Arc guess) {
        double resistanceOhm = typical("R", arc, guess.resistanceOhm);
        double alpha = typical("alpha", arc, guess.alpha);
        double q = typical("Q", arc, Math.exp(alpha * guess.logTau) / resistanceOhm);
        return new Arc(resistanceOhm, Math.log(typical("tau", arc, Math.pow(resistanceOhm * q, 1 / alpha))), alpha);
    }

    private double typical(String name, int arc, double otherwise) {
        Prior prior = stated.get(name + (arc + 1));
        if (prior == null) {
            return otherwise;
        }
        Double fixed = prior.value();
        return fixed != null ? fixed : PriorDensity.of(prior).typical();
    }

    private double[] values(double seriesOhm, double inductanceH, List<Arc> arcs) {
        double[] values = new double[layout.size()];
        values[RqLayout.SERIES] = seriesOhm;
        values[RqLayout.INDUCTANCE] = inductanceH;
        List<Arc> sorted =
                arcs.stream().sorted(Comparator.comparingDouble(Arc::logTau)).toList();
        for (int i = 0; i < sorted.size(); i++) {
            Arc arc = sorted.get(i);
            values[RqLayout.resistance(i)] = arc.resistanceOhm;
            values[RqLayout.time(i)] =
                    layout.timeIsQ(i) ? Math.exp(arc.alpha * arc.logTau) / arc.resistanceOhm : Math.exp(arc.logTau);
            values[RqLayout.alpha(i)] = arc.alpha;
        }
        return values;
    }
}
