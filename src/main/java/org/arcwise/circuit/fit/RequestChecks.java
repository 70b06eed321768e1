package org.arcwise.circuit.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.circuit.model.Parameter;
import org.arcwise.circuit.noise.GaussianNoise;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The limits and the sense of a request, whatever the spectrum. */
final class RequestChecks {
    static final int MAX_ARCS = 6;
    private static final int MAX_CHAINS = 16;
    private static final int MIN_DRAWS = 10;
    private static final int MAX_DRAWS = 50_000;
    /** What fits in a worker's share of the heap. */
    private static final int MAX_TOTAL_DRAWS = 200_000;

    private static final int MAX_STEPS = 1_000_000;
    private static final Pattern ARC_PARAMETER = Pattern.compile("(?:R|Q|alpha|tau)([1-6])");
    private static final Pattern EXPONENT = Pattern.compile("alpha[1-6]");

    private RequestChecks() {}

    static void checkLimits(FitRequest request) {
        require(request.method() != null, "A fit needs a method: vb, vb-mean-field or mcmc.");
        require(request.arcs() == null || request.circuit() == null, "Give either arcs or a circuit, not both.");
        within("arcs", request.arcs(), 1, MAX_ARCS);
        within("chains", request.chains(), 1, MAX_CHAINS);
        within("draws", request.draws(), MIN_DRAWS, MAX_DRAWS);
        require(
                request.chains() == null
                        || request.draws() == null
                        || request.chains() * request.draws() <= MAX_TOTAL_DRAWS,
                "A fit keeps at most " + MAX_TOTAL_DRAWS + " draws over all chains. Ask for fewer chains or draws.");
        within("minSteps", request.minSteps(), 0, MAX_STEPS);
        within("maxSteps", request.maxSteps(), 1, MAX_STEPS);
        require(
                request.minSteps() == null || request.maxSteps() == null || request.minSteps() <= request.maxSteps(),
                "minSteps must not be above maxSteps.");
        Double rate = request.learningRate();
        require(rate == null || (rate > 0 && rate <= 1), "learningRate must be above 0 and at most 1.");
        Double lowest = request.minFrequencyHz();
        Double highest = request.maxFrequencyHz();
        require(
                lowest == null || (lowest >= 0 && Double.isFinite(lowest)),
                "minFrequencyHz must be a number, 0 or more.");
        require(highest == null || highest > 0, "maxFrequencyHz must be a number above 0.");
        require(lowest == null || highest == null || lowest < highest, "minFrequencyHz must be below maxFrequencyHz.");
    }

    /** The request's priors, each in its distribution's own terms. */
    static Map<String, Prior> resolvedPriors(FitRequest request) {
        Map<String, Prior> resolved = new LinkedHashMap<>();
        if (request.priors() != null) {
            request.priors().forEach((name, prior) -> {
                require(prior != null, "The prior of " + name + " is empty. State it, or leave it out.");
                resolved.put(name, prior.resolved(name));
            });
        }
        // An RQ series reads these before it has parameters to check them against.
        resolved.forEach((name, prior) -> {
            if (request.circuit() == null && ARC_PARAMETER.matcher(name).matches()) {
                checkKind(
                        name,
                        prior,
                        EXPONENT.matcher(name).matches() ? Parameter.Kind.FRACTION : Parameter.Kind.AMPLITUDE);
            }
        });
        return resolved;
    }

    /** A prior on arc 3 asks for at least three arcs. */
    static int fewestArcs(Map<String, Prior> priors) {
        return priors.keySet().stream()
                .map(ARC_PARAMETER::matcher)
                .filter(Matcher::matches)
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(1);
    }

    static void checkPriors(Map<String, Prior> priors, CircuitModel model, boolean hasSigma) {
        Map<String, Parameter.Kind> kinds = new LinkedHashMap<>();
        model.parameters().forEach(parameter -> kinds.put(parameter.name(), parameter.kind()));
        model.restatedPriors().keySet().forEach(name -> kinds.put(name, Parameter.Kind.SCALE));
        if (hasSigma) {
            kinds.put(GaussianNoise.SIGMA, Parameter.Kind.SCALE);
        }
        priors.forEach((name, prior) -> {
            Parameter.Kind kind = kinds.get(name);
            if (kind == null) {
                throw unknown(name, List.copyOf(kinds.keySet()));
            }
            checkKind(name, prior, kind);
        });
        require(
                model.parameters().stream()
                        .map(parameter -> priors.get(parameter.name()))
                        .anyMatch(prior -> prior == null || prior.value() == null),
                "Every parameter of the circuit is fixed, so there is nothing to fit. Free at least one.");
    }

    private static InvalidInputException unknown(String name, List<String> known) {
        return new InvalidInputException(
                name.equals(GaussianNoise.SIGMA)
                        ? "Auto noise has no single sigma. Choose constant or proportional noise, or remove the prior of sigma."
                        : "A prior is given for " + name + ", which this circuit does not take. It takes priors for "
                                + String.join(", ", known) + ".");
    }

    private static void checkKind(String name, Prior prior, Parameter.Kind kind) {
        boolean fraction = kind == Parameter.Kind.FRACTION;
        Double fixed = prior.value();
        if (fixed == null) {
            require(
                    fraction == (prior.distribution() == Prior.Distribution.BETA),
                    fraction
                            ? name + " lies between 0 and 1, so its prior must be beta or fixed."
                            : name + " has no upper limit, so its prior must be lognormal or fixed.");
        } else if (fraction) {
            require(fixed > 0 && fixed <= 1, name + " must be fixed above 0 and at most at 1.");
        } else {
            require(
                    (fixed >= 1e-40 && fixed <= 1e40) || (fixed == 0 && kind == Parameter.Kind.AMPLITUDE),
                    name + " must be fixed at a positive value, in SI units.");
        }
    }

    private static void within(String name, @Nullable Integer value, int least, int most) {
        require(
                value == null || (value >= least && value <= most),
                name + " must be from " + least + " to " + most + ", not " + value + ".");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(otherwise);
        }
    }
}
