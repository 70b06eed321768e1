package org.arcwise.curve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.arcwise.spectrum.Interval;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedSpectra.BenchNoise;

/** How often the intervals of the resistances hold the truth, on simulated cells of every kind. */
public record CoverageStudy(List<Trial> trials) {
    public static final Map<String, FrequencyRange> BANDS = new LinkedHashMap<>();

    static {
        BANDS.put("low", new FrequencyRange(0.1, 5));
        BANDS.put("middle", new FrequencyRange(5, 100));
        BANDS.put("high", new FrequencyRange(100, 1e4));
    }

    public record Trial(SimulatedCell.Kind cell, String resistance, boolean held, double halfWidthPercent) {}

    public static CoverageStudy run(BenchNoise noise, long firstSeed, int cellsOfEachKind) {
        List<Trial> trials = new ArrayList<>();
        for (SimulatedCell.Kind kind : SimulatedCell.Kind.values()) {
            for (long seed = firstSeed; seed < firstSeed + cellsOfEachKind; seed++) {
                SimulatedCell cell = SimulatedCell.of(kind, seed);
                Curve curve = CurveEstimator.estimate(cell.measure(noise, 4 * seed + kind.ordinal()));
                if (!curve.usable()) {
                    throw new AssertionError(cell + " is not usable: " + curve.warnings());
                }
                Resistances.of(curve, BANDS).forEach((resistance, estimate) -> {
                    double truth = cell.impedance(resistance.atHz()).getReal()
                            - (resistance.fromHz() == null
                                    ? 0
                                    : cell.impedance(resistance.fromHz()).getReal());
                    Interval interval = estimate.interval();
                    trials.add(new Trial(
                            kind, resistance.name(), interval.contains(truth), 50 * interval.width() / truth));
                });
            }
        }
        return new CoverageStudy(trials);
    }

    public List<String> resistances() {
        return trials.stream().map(Trial::resistance).distinct().toList();
    }

    public double heldPercent(Predicate<Trial> among) {
        return trials.stream()
                .filter(among)
                .mapToInt(trial -> trial.held ? 100 : 0)
                .average()
                .orElseThrow();
    }

    /** The median. */
    public double halfWidthPercent(Predicate<Trial> among) {
        return Interval.of(trials.stream()
                        .filter(among)
                        .mapToDouble(Trial::halfWidthPercent)
                        .toArray())
                .median();
    }
}
