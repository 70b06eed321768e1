package org.arcwise.health.causes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Impedance;
import org.arcwise.spectrum.Spectrum;

/**
 * A complex log Z(f), or the difference of two, on frequencies that all signatures share. A difference does not depend
 * on the size of the cell.
 *
 * @param firstStep the lowest frequency is 10^(firstStep / 3) Hz
 * @param phase in radians
 */
public record Signature(int firstStep, double[] logModulus, double[] phase) {
    private static final double PER_DECADE = 3;

    public static Signature of(Impedance curve) {
        FrequencyRange sweep = curve.sweep();
        int[] steps = IntStream.rangeClosed((int) Math.floor(PER_DECADE * Math.log10(sweep.minHz())), (int)
                        Math.ceil(PER_DECADE * Math.log10(sweep.maxHz())))
                .filter(step -> sweep.reaches(hertz(step)))
                .toArray();
        if (steps.length == 0) {
            return new Signature(0, new double[0], new double[0]);
        }
        Spectrum z =
                curve.mean(IntStream.of(steps).mapToDouble(Signature::hertz).toArray());
        return new Signature(
                steps[0],
                IntStream.range(0, z.size())
                        .mapToDouble(k -> Math.log(z.modulusOhm(k)))
                        .toArray(),
                IntStream.range(0, z.size())
                        .mapToDouble(k -> Math.atan2(z.zImagOhm()[k], z.zRealOhm()[k]))
                        .toArray());
    }

    /** Over the frequencies that all of them have. */
    public static Signature sum(List<Signature> terms, double[] weights) {
        int from = terms.stream().mapToInt(Signature::firstStep).max().orElseThrow();
        int size = Math.max(0, terms.stream().mapToInt(Signature::endStep).min().orElseThrow() - from);
        var sum = new Signature(from, new double[size], new double[size]);
        for (int i = 0; i < weights.length; i++) {
            Signature term = terms.get(i);
            for (int k = 0; k < size; k++) {
                sum.logModulus[k] += weights[i] * term.logModulus[from - term.firstStep + k];
                sum.phase[k] += weights[i] * term.phase[from - term.firstStep + k];
            }
        }
        return sum;
    }

    public static Signature mean(List<Signature> terms) {
        double[] weights = new double[terms.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return sum(terms, weights);
    }

    public Signature minus(Signature reference) {
        return sum(List.of(this, reference), new double[] {1, -1});
    }

    public double[] frequencyHz() {
        return IntStream.range(firstStep, endStep())
                .mapToDouble(Signature::hertz)
                .toArray();
    }

    /** The root mean square over its frequencies. */
    public double size() {
        return Math.sqrt(Arrays.stream(parts()).map(part -> part * part).sum() / steps());
    }

    int steps() {
        return phase.length;
    }

    int endStep() {
        return firstStep + steps();
    }

    int stepsSharedWith(Signature other) {
        return Math.min(endStep(), other.endStep()) - Math.max(firstStep, other.firstStep);
    }

    Signature between(int fromStep, int toStep) {
        return new Signature(
                fromStep,
                Arrays.copyOfRange(logModulus, fromStep - firstStep, toStep - firstStep),
                Arrays.copyOfRange(phase, fromStep - firstStep, toStep - firstStep));
    }

    double[] parts() {
        double[] parts = Arrays.copyOf(logModulus, 2 * steps());
        System.arraycopy(phase, 0, parts, steps(), steps());
        return parts;
    }

    private static double hertz(int step) {
        return Math.pow(10, step / PER_DECADE);
    }
}
