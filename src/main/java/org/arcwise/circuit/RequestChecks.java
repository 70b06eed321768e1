package org.arcwise.circuit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.circuit.model.Alias;
import org.arcwise.circuit.model.Circuit;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.model.Quantity;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Part;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The limits and the sense of a request, whatever the spectrum. */
final class RequestChecks {

    private static final int MAX_CHAINS = 16;
    private static final int MIN_DRAWS = 10;
    private static final int MAX_DRAWS = 50_000;
    /** What fits in a worker's share of the heap. */
    private static final int MAX_TOTAL_DRAWS = 200_000;

    private static final int MAX_STEPS = 1_000_000;

    private RequestChecks() {}

    /** Gives the request's priors, each in its distribution's own terms. */
    static Priors check(FitRequest request) {
        checkLimits(request);
        Priors stated = new Priors(new LinkedHashMap<>(), new LinkedHashMap<>());
        requireNonNullElse(request.priors(), Map.<String, Prior>of()).forEach((name, prior) -> {
            require(prior != null, "The prior of " + name + " is empty. State it, or leave it out.");
            Prior resolved = prior.resolved(name);
            if (resolved.value() == null) {
                stated.densities().put(name, resolved.density());
            } else {
                stated.fixed().put(name, resolved.value());
            }
        });
        checkPriors(
                stated,
                smallestModel(request, stated).circuit(),
                request.noise() != null && request.noise() != Noise.AUTO);
        return stated;
    }

    /** A prior on arc 3 asks for at least three arcs. */
    static Model smallestModel(FitRequest request, Priors stated) {
        if (request.arcs() != null || request.circuit() != null) {
            return Model.of(request.arcs(), request.extras(), request.circuit());
        }
        int fewest = new Model.Arcs(Model.Arcs.MOST)
                .circuit().columns().stream()
                        .filter(column -> stated.states(column.name()))
                        .mapToInt(column -> requireNonNullElse(column.quantity().arc(), 1))
                        .max()
                        .orElse(1);
        return Model.of(fewest, request.extras(), null);
    }

    private static void checkLimits(FitRequest request) {
        require(request.method() != null, "A fit needs a method: vb, vb-mean-field or mcmc.");
        require(request.arcs() == null || request.circuit() == null, "Give either arcs or a circuit, not both.");
        require(
                request.circuit() == null
                        || (!Boolean.TRUE.equals(request.extend())
                                && requireNonNullElse(request.extras(), List.of())
                                        .isEmpty()),
                "A typed circuit is fitted as it stands. Leave out extend and extras, or write those elements into it.");
        within("arcs", request.arcs(), 1, Model.Arcs.MOST);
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

    private static void checkPriors(Priors stated, Circuit circuit, boolean hasSigma) {
        Map<String, Quantity> takes = new LinkedHashMap<>();
        circuit.statable().forEach(column -> takes.put(column.name(), column.quantity()));
        if (hasSigma) {
            takes.put(Quantity.SIGMA, Quantity.NOISE);
        }
        Stream.concat(stated.densities().keySet().stream(), stated.fixed().keySet().stream())
                .forEach(name -> {
                    Quantity quantity = takes.get(name);
                    if (quantity == null) {
                        throw unknown(name, List.copyOf(takes.keySet()));
                    }
                    checkKind(name, stated, quantity);
                });
        double previousS = 0;
        for (Alias alias : circuit.aliases()) {
            String time = circuit.unknowns().get(alias.tauAt());
            require(
                    !stated.states(alias.name()) || !stated.states(time),
                    alias.name() + " and " + time
                            + " both have a prior, but one follows from the other. Keep one of the two.");
            Double fixedS = stated.fixed().get(time);
            if (fixedS != null && requireNonNull(takes.get(time)).arc() != null) {
                require(
                        fixedS > previousS,
                        "Arcs are numbered by rising time constant, so " + time
                                + " must be fixed above those before it.");
                previousS = fixedS;
            }
        }
        require(
                stated.fixed().keySet().stream()
                                .filter(name -> !name.equals(Quantity.SIGMA))
                                .count()
                        < circuit.size(),
                "Every parameter of the circuit is fixed, so there is nothing to fit. Free at least one.");
    }

    private static InvalidInputException unknown(String name, List<String> known) {
        return new InvalidInputException(
                name.equals(Quantity.SIGMA)
                        ? "Auto noise has no single sigma. Choose constant or proportional noise, or remove the prior of sigma."
                        : "A prior is given for " + name + ", which this circuit does not take. It takes priors for "
                                + String.join(", ", known) + ".");
    }

    private static void checkKind(String name, Priors stated, Quantity quantity) {
        boolean fraction = quantity.kind() == Kind.EXPONENT;
        Double fixed = stated.fixed().get(name);
        if (fixed == null) {
            require(
                    fraction == (stated.densities().get(name) instanceof PriorDensity.BetaDensity),
                    fraction
                            ? name + " lies between 0 and 1, so its prior must be beta or fixed."
                            : name + " has no upper limit, so its prior must be lognormal or fixed.");
        } else if (fraction) {
            require(fixed > 0 && fixed <= 1, name + " must be fixed above 0 and at most at 1.");
        } else {
            boolean amplitude = quantity.kind() == Kind.RESISTANCE
                    || quantity.kind() == Kind.INDUCTANCE
                    || (quantity.kind() == Kind.COEFFICIENT && quantity.part() == Part.DIFFUSION);
            require(
                    fixed != 0 || !amplitude || quantity.part() != Part.ARC,
                    name + " is fixed at 0. Fit one arc fewer instead.");
            require(
                    (fixed >= 1e-40 && fixed <= 1e40) || (fixed == 0 && amplitude),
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
