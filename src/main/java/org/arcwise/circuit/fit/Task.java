package org.arcwise.circuit.fit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.general.GeneralCircuit;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.circuit.noise.AutoNoise;
import org.arcwise.circuit.noise.GaussianNoise;
import org.arcwise.circuit.noise.NoiseModel;
import org.arcwise.circuit.rq.RqSeries;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * A checked request, with the points that it selects.
 *
 * @param spectrum those points, by rising frequency
 * @param index their positions in the stored spectrum
 * @param priors those stated, resolved
 */
public record Task(FitRequest request, Spectrum spectrum, int[] index, Map<String, Prior> priors, Kernel kernel) {
    private static final int MIN_POINTS = 5;

    /** @throws InvalidInputException if the request makes no sense, or none for this spectrum */
    public static Task of(Spectrum stored, FitRequest request, Kernel kernel) {
        RequestChecks.checkLimits(request);
        int[] index = selectedPoints(stored, request);
        Task task = new Task(request, stored.select(index), index, RequestChecks.resolvedPriors(request), kernel);
        task.checkSpectrum();
        CircuitModel smallest = task.model(task.fewestArcs(), false);
        RequestChecks.checkPriors(task.priors, smallest, task.noise() != Noise.AUTO);
        int needed = pointsNeeded(smallest.parameters().size());
        if (index.length < needed) {
            throw new InvalidInputException("This circuit needs at least " + needed + " points, and " + index.length
                    + " are selected. Choose a simpler circuit or a wider frequency range.");
        }
        return task;
    }

    /** Checks what can be checked without a spectrum. */
    public static void check(FitRequest request) {
        RequestChecks.checkLimits(request);
        double[] rising = new double[200];
        Arrays.setAll(rising, i -> i + 1);
        double[] falling = new double[rising.length];
        Arrays.setAll(falling, i -> 1 / rising[i]);
        FitRequest unselective = request.toBuilder()
                .frequencyRangeHz(null, null)
                .excludedPoints(null)
                .build();
        of(new Spectrum(rising, falling, Arrays.stream(falling).map(z -> -z).toArray()), unselective, Kernel.scalar());
    }

    long seed() {
        return requireNonNullElse(request.seed(), FitRequest.DEFAULT_SEED);
    }

    Task withDefaultSeed() {
        return new Task(request.toBuilder().seed(null).build(), spectrum, index, priors, kernel);
    }

    Noise noise() {
        return requireNonNullElse(request.noise(), Noise.AUTO);
    }

    /** Null for a general circuit. */
    @Nullable
    Integer fewestArcs() {
        return request.circuit() != null ? null : requireNonNullElse(request.arcs(), RequestChecks.fewestArcs(priors));
    }

    int mostArcs() {
        int arcs = RequestChecks.MAX_ARCS;
        while (arcs > 1 && pointsNeeded(2 + 3 * arcs) > spectrum.size()) {
            arcs--;
        }
        return arcs;
    }

    /** The random stream depends on the seed and the arcs alone, so choosing n arcs gives the same draws as asking for n. */
    public Problem problem(@Nullable Integer arcs) {
        return problem(arcs, false);
    }

    /** In the unknowns on which the paper's method puts its factors. */
    Problem meanFieldProblem(@Nullable Integer arcs) {
        return problem(arcs, request.method() == FitMethod.VB_MEAN_FIELD);
    }

    private Problem problem(@Nullable Integer arcs, boolean inferQ) {
        CircuitModel model = model(arcs, inferQ);
        NoiseModel noise = noise() == Noise.AUTO
                ? new AutoNoise(spectrum, kernel)
                : new GaussianNoise(spectrum, noise(), priors.get(GaussianNoise.SIGMA), kernel);
        long stream = new SplittableRandom(seed()).nextLong() + requireNonNullElse(arcs, 0);
        return new Problem(
                spectrum,
                arcs,
                model,
                model.response(spectrum.frequencyHz()),
                new CircuitPrior(model, priors),
                noise,
                kernel,
                new SplittableRandom(stream).split());
    }

    private CircuitModel model(@Nullable Integer arcs, boolean inferQ) {
        return arcs == null
                ? GeneralCircuit.model(requireNonNull(request.circuit()), spectrum)
                : new RqSeries(spectrum, arcs, priors, inferQ, kernel);
    }

    /** Each point brings two numbers, and a few must be left over to show the noise. */
    private static int pointsNeeded(int parameters) {
        return Math.max(MIN_POINTS, (parameters + 5) / 2);
    }

    private static int[] selectedPoints(Spectrum stored, FitRequest request) {
        Set<Integer> excluded = new HashSet<>(requireNonNullElse(request.excludedPoints(), List.of()));
        for (Integer point : excluded) {
            if (point == null || point < 0 || point >= stored.size()) {
                throw new InvalidInputException("excludedPoints holds " + point
                        + ", but this spectrum's points are numbered 0 to " + (stored.size() - 1) + ".");
            }
        }
        double lowest = requireNonNullElse(request.minFrequencyHz(), 0.0);
        double highest = requireNonNullElse(request.maxFrequencyHz(), Double.POSITIVE_INFINITY);
        return Arrays.stream(stored.risingOrder())
                .filter(point -> !excluded.contains(point))
                .filter(point -> stored.frequencyHz()[point] >= lowest && stored.frequencyHz()[point] <= highest)
                .toArray();
    }

    private void checkSpectrum() {
        if (Arrays.stream(spectrum.frequencyHz()).distinct().count() < MIN_POINTS) {
            throw new InvalidInputException("A fit needs points at " + MIN_POINTS + " or more different frequencies. "
                    + "Widen the frequency range, exclude fewer points, or measure a longer sweep.");
        }
        double typicalOhm = SpectrumShape.typicalModulusOhm(spectrum);
        if (!(typicalOhm > 1e-15 && typicalOhm < 1e18)) {
            throw new InvalidInputException("The impedance is typically " + typicalOhm
                    + " Ω, which no cell has. Check that the right columns and units were read.");
        }
        if (spectrum.minFrequencyHz() < 1e-12 || spectrum.maxFrequencyHz() > 1e15) {
            throw new InvalidInputException(
                    "Frequencies below 10⁻¹² Hz or above 10¹⁵ Hz cannot be fitted. Check the frequency column, or set a frequency range.");
        }
    }
}
