package org.arcwise.circuit;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arcwise.circuit.choice.Candidate;
import org.arcwise.circuit.choice.ModelChoice;
import org.arcwise.circuit.judgement.Yardstick;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.method.Reporter;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.Outline;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.circuit.noise.AutoNoise;
import org.arcwise.circuit.noise.GaussianNoise;
import org.arcwise.circuit.noise.NoiseModel;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;

/**
 * A checked request, with the points that it selects.
 *
 * @param spectrum those points, by rising frequency
 * @param index their positions in the stored spectrum
 */
record Task(
        FitRequest request,
        Spectrum spectrum,
        int[] index,
        Priors stated,
        Outline outline,
        Yardstick yardstick,
        Kernel kernel) {
    private static final int MIN_POINTS = 5;

    /** @throws InvalidInputException if the request makes no sense, or none for this spectrum */
    static Task of(Spectrum stored, FitRequest request, Kernel kernel) {
        Priors stated = RequestChecks.check(request);
        int[] index = selectedPoints(stored, request);
        Spectrum spectrum = stored.select(index);
        checkSpectrum(spectrum);
        int needed = pointsNeeded(RequestChecks.smallestModel(request, stated));
        if (index.length < needed) {
            throw new InvalidInputException("This circuit needs at least " + needed + " points, and " + index.length
                    + " are selected. Choose a simpler circuit or a wider frequency range.");
        }
        return new Task(request, spectrum, index, stated, new Outline(spectrum), new Yardstick(spectrum), kernel);
    }

    Noise noise() {
        return requireNonNullElse(request.noise(), Noise.AUTO);
    }

    /** Empty where the request names the model. */
    Optional<ModelChoice> choose(Reporter reporter) {
        boolean extend = requireNonNullElse(request.extend(), request.arcs() == null && request.extras() == null);
        if (!(RequestChecks.smallestModel(request, stated) instanceof Model.Arcs least)
                || (!extend && request.arcs() != null)) {
            return Optional.empty();
        }
        reporter.begin("choosing the model", 0.4);
        List<Extra> optional = Arrays.stream(Extra.values())
                .filter(extra -> extend && !least.extras().contains(extra) && yardstick.shows(extra))
                .toList();
        var range = new ModelChoice.Range(
                least.count(), requireNonNullElse(request.arcs(), Model.Arcs.MOST), least.extras(), optional);
        return ModelChoice.of(range, model -> onTrial(model, reporter::tick));
    }

    /** For a comparison with others. Empty if the points are too few for the model, or the fixed values leave it no solution. */
    Optional<Candidate> onTrial(Model model, Runnable heartbeat) {
        return pointsNeeded(model) > spectrum.size()
                ? Optional.empty()
                : Candidate.onTrial(problem(model), yardstick, heartbeat);
    }

    /** The model that was chosen, or else the one that the request names. It is the same fit either way. */
    Candidate settled(Optional<ModelChoice> choice, Reporter reporter) {
        reporter.begin("finding starting values", 0.1);
        Model model = choice.map(made -> made.chosen().problem().model())
                .orElseGet(() -> RequestChecks.smallestModel(request, stated));
        return Candidate.of(problem(model), yardstick, reporter::tick)
                .orElseThrow(() -> new InvalidInputException(
                        "No values of this circuit agree with the spectrum, the priors and the fixed "
                                + "values together. Arcs are numbered by rising time constant: check that the fixed values keep that "
                                + "order and are in SI units, or free them."));
    }

    private Problem problem(Model model) {
        NoiseModel noise = noise() == Noise.AUTO
                ? new AutoNoise(spectrum, kernel)
                : new GaussianNoise(spectrum, noise() == Noise.CONSTANT, stated, kernel);
        return Problem.of(spectrum, outline, model, stated, noise, kernel);
    }

    /** Each point brings two numbers, and a few must be left over to show the noise. */
    private static int pointsNeeded(Model model) {
        return Math.max(MIN_POINTS, (model.circuit().size() + 5) / 2);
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

    private static void checkSpectrum(Spectrum spectrum) {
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
