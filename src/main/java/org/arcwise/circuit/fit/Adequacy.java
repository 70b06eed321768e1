package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/**
 * Whether the circuit describes the data. It is judged from the residuals alone, because a flexible noise model would
 * explain any misfit away. A misfit is smooth along frequency, and noise is rough.
 */
record Adequacy(boolean describesData, List<String> warnings) {
    /** Residuals this many times their own roughness are systematic. Noise with a correlation of 0.5 gives about 1.5. */
    private static final double SMOOTHNESS = 3;
    /** A small miss in one place must be far smoother, since correlated noise passes the first test somewhere in one sweep of twenty. */
    private static final double UNMISTAKABLE_SMOOTHNESS = 6;

    private static final double MAX_OVERALL_MISFIT = 0.01;
    private static final double MAX_LOCAL_MISFIT = 0.035;
    private static final double NOTABLE_MISFIT = 0.005;
    private static final double NOTABLE_LOCAL_MISFIT = 0.01;
    private static final double MIN_PERVASIVE_MISFIT = 0.003;
    private static final double WINDOW_DECADES = 0.8;
    private static final int MIN_WINDOW_REACH = 4;
    /** Above this, smooth loops are usually the wiring's. They may be set aside while most of the sweep lies below. */
    private static final double WIRING_HZ = 50e3;

    private static final double MAX_DISCOUNTED_SHARE = 1.0 / 3;
    /** The fitted arcs must be this many times the scatter to count as seen. */
    private static final double MIN_CONTRAST = 5;

    static Adequacy of(Problem problem, Residuals residuals) {
        Spectrum spectrum = problem.spectrum();
        if (contrast(spectrum, residuals) < MIN_CONTRAST) {
            return failed("No arc stands clear of the scatter, so no circuit can be trusted on this spectrum. "
                    + "Check the contacts, the amplitude and that the cell was steady, and measure again.");
        }
        double[] misfit = systematicMisfit(spectrum, residuals, SMOOTHNESS);
        int worst = IntStream.range(0, misfit.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> misfit[i]))
                .orElseThrow();
        double overall = rootMeanSquare(misfit);
        String where = Figures.percent(misfit[worst]) + " around " + Figures.hertz(spectrum.frequencyHz()[worst]);
        if (overall > MAX_OVERALL_MISFIT || misfit[worst] > MAX_LOCAL_MISFIT) {
            return failed("The circuit does not describe the data: it misses them by " + where
                    + ", too smoothly for noise. " + remedy(problem));
        }
        int[] discounted = residuals.discounted();
        if (discounted.length > MAX_DISCOUNTED_SHARE * spectrum.size()) {
            return failed(
                    "The circuit fits only by setting aside " + discounted.length + " of the " + spectrum.size()
                            + " points. Look at the marked points, and set a frequency range that leaves out what is not the cell's.");
        }
        List<String> warnings = new ArrayList<>();
        boolean missesOnePlace = Arrays.stream(systematicMisfit(spectrum, residuals, UNMISTAKABLE_SMOOTHNESS))
                .anyMatch(share -> share > NOTABLE_LOCAL_MISFIT);
        if (overall > NOTABLE_MISFIT || missesOnePlace) {
            warnings.add(
                    "The circuit follows the data only roughly: it misses them by " + where + ". " + remedy(problem));
        }
        int top = highestFollowed(residuals);
        if (top < spectrum.size() - 3) {
            warnings.add("The points above " + Figures.hertz(spectrum.frequencyHz()[top])
                    + " do not follow the circuit and were given "
                    + "little weight; wiring often causes this. Set that as the highest frequency to leave them out.");
        }
        return new Adequacy(true, warnings);
    }

    /** A rising noise level excuses a miss well before the points count as discounted. */
    private static int highestFollowed(Residuals residuals) {
        double missed = Math.max(2 * NOTABLE_LOCAL_MISFIT, 5 * residuals.typical());
        int top = residuals.highestSound();
        while (top > 0 && residuals.size(top) > missed) {
            top--;
        }
        return top;
    }

    /** The systematic misfit that these values leave over most of the sweep; zero if it is slight or local. */
    static double pervasiveMisfit(Problem problem, double[] values) {
        double[][] predicted = problem.predict(values);
        State state = new State(values, problem.noise().start(predicted[0], predicted[1]));
        Residuals residuals = Residuals.of(problem, List.of(state));
        double misfit = Math.min(
                residuals.typical(), rootMeanSquare(systematicMisfit(problem.spectrum(), residuals, SMOOTHNESS)));
        return misfit > MIN_PERVASIVE_MISFIT ? misfit : 0;
    }

    private static double rootMeanSquare(double[] shares) {
        return Math.sqrt(
                Arrays.stream(shares).map(share -> share * share).average().orElseThrow());
    }

    private static Adequacy failed(String why) {
        return new Adequacy(false, List.of(why));
    }

    private static String remedy(Problem problem) {
        double[] imag = problem.spectrum().zImagOhm();
        double depth = -Arrays.stream(imag).min().orElseThrow();
        long inductive = Arrays.stream(imag, 0, imag.length / 2)
                .filter(ohm -> ohm > 0.05 * Math.abs(depth))
                .count();
        return inductive >= 3
                ? "The spectrum has an inductive loop: try a circuit with an inductive branch, or a frequency range that leaves the loop out."
                : "Try more arcs, another circuit or a narrower frequency range, and see the Kramers-Kronig check for drift.";
    }

    /** The size of the fitted arcs over the upper quartile of the residuals. */
    private static double contrast(Spectrum spectrum, Residuals residuals) {
        Spectrum fitted = residuals.fitted();
        int end = residuals.highestSound() + 1;
        var real = Arrays.stream(fitted.zRealOhm(), 0, end).summaryStatistics();
        double height =
                Math.max(0, -Arrays.stream(fitted.zImagOhm(), 0, end).min().orElseThrow());
        double[] scatterOhm = IntStream.range(0, end)
                .mapToDouble(i -> Math.hypot(
                        spectrum.zRealOhm()[i] - fitted.zRealOhm()[i], spectrum.zImagOhm()[i] - fitted.zImagOhm()[i]))
                .sorted()
                .toArray();
        return Math.hypot(real.getMax() - real.getMin(), height) / Interval.quantile(scatterOhm, 0.75);
    }

    /** For each point judged, the median residual nearby if that is systematic, and otherwise zero. */
    private static double[] systematicMisfit(Spectrum spectrum, Residuals residuals, double smoothness) {
        int belowWiring = (int) Arrays.stream(spectrum.frequencyHz())
                .filter(hertz -> hertz <= WIRING_HZ)
                .count();
        int points = belowWiring >= (1 - MAX_DISCOUNTED_SHARE) * spectrum.size() ? belowWiring : spectrum.size();
        double decades = Math.log10(spectrum.maxFrequencyHz() / spectrum.minFrequencyHz());
        int reach = (int) Math.max(MIN_WINDOW_REACH, Math.min(100, spectrum.size() * WINDOW_DECADES / decades / 2));
        int width = Math.min(2 * reach + 1, points);
        double[] size = IntStream.range(0, points).mapToDouble(residuals::size).toArray();
        double[] roughness =
                IntStream.range(1, points - 1).mapToDouble(residuals::roughness).toArray();
        double[] misfit = new double[points];
        for (int i = 0; i < points; i++) {
            int from = Math.max(0, Math.min(i - reach, points - width));
            double typical = median(size, from, from + width);
            boolean smooth = typical
                    > smoothness * median(roughness, Math.max(0, from - 1), Math.min(from + width - 1, points - 2));
            misfit[i] = smooth ? typical : 0;
        }
        return misfit;
    }

    private static double median(double[] values, int from, int to) {
        return Interval.of(Arrays.copyOfRange(values, from, to)).median();
    }
}
