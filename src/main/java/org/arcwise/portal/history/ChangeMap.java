package org.arcwise.portal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Impedance;
import org.arcwise.health.judgement.BaselinePeriod;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.portal.history.summary.SeriesStrip;
import org.arcwise.spectrum.Spectrum;

/** How the spectra of a series differ from their baseline's, by frequency. A long series is thinned. */
public record ChangeMap(double[] frequencyHz, List<SpectrumChange> spectra) {
    static final ChangeMap EMPTY = new ChangeMap(new double[0], List.of());

    private static final int MOST_SPECTRA = 160;
    private static final double PER_DECADE = 6;

    /** In percent of the baseline's modulus at each frequency; null where the sweep stopped short. Im Z has its true sign. */
    public record SpectrumChange(long measurementId, double[] realPercent, double[] imagPercent) {}

    static ChangeMap of(HistorySeries series, FrequencyRange range, StoredCurves curves) {
        double[] grid = range.grid(PER_DECADE);
        int[] shown = SeriesStrip.thinned(series.points(), MOST_SPECTRA);
        List<SpectrumChange> spectra = new ArrayList<>();
        for (BaselinePeriod period : series.baselines()) {
            List<Impedance> baseline =
                    List.copyOf(curves.impedances(period.measurementIds()).values());
            List<Long> ids = IntStream.of(shown)
                    .filter(i -> !baseline.isEmpty() && period.firstPoint() <= i && i <= period.lastPoint())
                    .mapToObj(series.points()::get)
                    .filter(point -> !point.indicators().isEmpty())
                    .map(HistoryPoint::measurementId)
                    .toList();
            Map<Long, Impedance> impedances = curves.impedances(ids);
            double[][] reference = mean(baseline, grid);
            ids.stream().filter(impedances::containsKey).forEach(id -> {
                double[][] parts = mean(List.of(Objects.requireNonNull(impedances.get(id))), grid);
                spectra.add(new SpectrumChange(id, percent(parts, reference, 0), percent(parts, reference, 1)));
            });
        }
        return new ChangeMap(grid, spectra);
    }

    /** The real and the imaginary part, over the curves that reach each frequency. */
    private static double[][] mean(List<Impedance> curves, double[] grid) {
        double[][] parts = new double[2][grid.length];
        int[] count = new int[grid.length];
        for (Impedance curve : curves) {
            Spectrum mean = curve.mean(grid);
            for (int k = 0; k < grid.length; k++) {
                if (curve.sweep().reaches(grid[k])) {
                    parts[0][k] += mean.zRealOhm()[k];
                    parts[1][k] += mean.zImagOhm()[k];
                    count[k]++;
                }
            }
        }
        for (double[] part : parts) {
            Arrays.setAll(part, k -> part[k] / count[k]);
        }
        return parts;
    }

    private static double[] percent(double[][] parts, double[][] reference, int part) {
        return IntStream.range(0, parts[part].length)
                .mapToDouble(k -> Math.rint(1e4
                                * (parts[part][k] - reference[part][k])
                                / Math.hypot(reference[0][k], reference[1][k]))
                        / 100)
                .toArray();
    }
}
