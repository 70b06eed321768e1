package org.arcwise.formats.table.sweeps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcwise.formats.reading.ColumnUnit;
import org.arcwise.spectrum.Spectrum;

/** Finds the damage that a spreadsheet or a script does to a frequency column while leaving it a column of numbers. */
final class FrequencyCheck {
    private static final int FEWEST_POINTS = 8;

    private FrequencyCheck() {}

    /** What is wrong with the column, where there is no real doubt. */
    static Optional<String> fault(List<List<Point>> sweeps, ColumnUnit unit) {
        List<Point> all = sweeps.stream().flatMap(List::stream).toList();
        if (all.size() < FEWEST_POINTS) {
            return Optional.empty();
        }
        double[] written = all.stream()
                .mapToDouble(point -> point.frequencyHz() / unit.factor)
                .toArray();
        int length = sweeps.get(0).size();
        if (length >= FEWEST_POINTS && IntStream.range(0, length).allMatch(i -> Math.abs(written[i] - i - 1) < 1e-9)) {
            return Optional.of("only counts the rows: 1, 2, 3 and so on");
        }
        if (sweeps.size() > 1
                && Arrays.stream(written).allMatch(value -> value >= 1 && value <= 10)
                && runsOn(sweeps)) {
            return Optional.of("seems to have lost its exponents: it repeats one decade while the impedance runs on");
        }
        return Optional.empty();
    }

    /** A new sweep takes the impedance back to where the last began, and does not go on from where that ended. */
    private static boolean runsOn(List<List<Point>> sweeps) {
        double fromEnds = 0;
        double fromStarts = 0;
        for (int i = 1; i < sweeps.size(); i++) {
            List<Point> before = sweeps.get(i - 1);
            Point last = before.get(before.size() - 1);
            Point next = sweeps.get(i).get(0);
            if (Math.abs(Math.log(next.frequencyHz() / last.frequencyHz())) > 1) {
                fromEnds += Math.hypot(next.real() - last.real(), next.imag() - last.imag());
                fromStarts += Math.hypot(
                        next.real() - before.get(0).real(),
                        next.imag() - before.get(0).imag());
            }
        }
        return fromEnds < fromStarts / 2;
    }

    /** Reversed frequencies turn a cell's arcs into those of a coil, which causality allows and no cell has. */
    static boolean seemsReversed(Spectrum spectrum) {
        int[] rising = spectrum.risingOrder();
        int quarter = rising.length / 4;
        if (rising.length < FEWEST_POINTS) {
            return false;
        }
        double[] real = spectrum.zRealOhm();
        long risingSteps = IntStream.range(quarter, rising.length)
                .filter(i -> real[rising[i]] > real[rising[i - quarter]])
                .count();
        return risingSteps > 0.9 * (rising.length - quarter)
                && real[rising[rising.length - 1 - quarter / 2]] > 1.1 * real[rising[quarter / 2]];
    }
}
