package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.fit.LeastSquares.Optimum;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.Laplace;
import org.arcwise.spectrum.InvalidInputException;

/** Finds a posterior's modes: least squares from every start, then the best distinct optima under the real noise model. */
final class ModeSearch {
    private static final int VARIATION_ROUNDS = 3;
    private static final int MAX_POLISHED = 8;
    private static final int MAX_POLISHED_AGAIN = 2;
    private static final double UNEVEN_NOISE = 5;
    private static final double SAME_OPTIMUM_LOG_DISTANCE = 0.1;
    /** Modes this far below the best in log evidence hold no mass worth a second look. */
    private static final double NEGLIGIBLE = 7;

    private static final double NOISE_SD = 0.25;

    private final Problem problem;
    private final LeastSquares leastSquares;
    private final Runnable heartbeat;

    private ModeSearch(Problem problem, Runnable heartbeat) {
        this.problem = problem;
        this.heartbeat = heartbeat;
        leastSquares = new LeastSquares(problem, problem.noise().scaleOhm());
    }

    /** The distinct modes that matter, the heaviest first; none if the fixed values leave no solution. */
    static List<Mode> find(Problem problem, Runnable heartbeat) {
        ModeSearch search = new ModeSearch(problem, heartbeat);
        return search.search().stream()
                .map(mode -> Straightening.of(mode, problem, search.leastSquares))
                .sorted(Comparator.comparingDouble(mode -> -mode.laplace().logEvidence()))
                .toList();
    }

    /** The highest mode, on plain logarithmic coordinates. */
    static Mode bestLogarithmic(Problem problem, Runnable heartbeat) {
        return new ModeSearch(problem, heartbeat).search().stream().findFirst().orElseThrow(ModeSearch::noSolution);
    }

    static InvalidInputException noSolution() {
        return new InvalidInputException("No values of this circuit agree with the spectrum, the priors and the fixed "
                + "values together. Arcs are numbered by rising time constant: check that the fixed values keep that "
                + "order and are in SI units, or free them.");
    }

    private List<Mode> search() {
        List<Optimum> optima = new ArrayList<>();
        refine(leastSquares, problem.model().starts(problem.random()), optima);
        for (int round = 0; round < VARIATION_ROUNDS && !optima.isEmpty(); round++) {
            Optimum best = optima.get(0);
            refine(leastSquares, problem.model().variations(best.values(), problem.random()), optima);
            if (optima.get(0).score() < best.score() + 0.5) {
                break;
            }
        }
        // Not for a series of arcs: its counts are compared by evidence, which needs one noise model for them all.
        if (problem.arcs() == null && !optima.isEmpty()) {
            double misfit = Adequacy.pervasiveMisfit(problem, optima.get(0).values());
            problem.noise().allowForMisfit(misfit);
        }
        List<Mode> polished = new ArrayList<>();
        polish(leastSquares, optima.stream().limit(MAX_POLISHED), polished);
        if (polished.isEmpty()) {
            return List.of();
        }
        searchUnderInferredNoise(polished);
        double least = polished.get(0).laplace().logEvidence() - NEGLIGIBLE;
        List<Mode> distinct = new ArrayList<>();
        for (Mode mode : polished) {
            if (mode.laplace().logEvidence() > least
                    && distinct.stream()
                            .allMatch(kept -> kept.separation(kept.laplace().shape(), mode) > 1)) {
                distinct.add(mode);
            }
        }
        return distinct;
    }

    /**
     * Least squares spends an arc on a stretch that the noise model would rather discount, such as a loop from the
     * wiring. So where the inferred level is uneven, the best mode is varied again with the points weighted by it.
     */
    private void searchUnderInferredNoise(List<Mode> modes) {
        State best = modes.get(0).state();
        double[] noiseOhm = problem.noise().noiseOhm(best.noise());
        DoubleSummaryStatistics level = IntStream.range(0, noiseOhm.length)
                .mapToDouble(i -> noiseOhm[i] / problem.noise().scaleOhm()[i])
                .summaryStatistics();
        if (level.getMax() < UNEVEN_NOISE * level.getMin()) {
            return;
        }
        LeastSquares weighted = new LeastSquares(problem, noiseOhm);
        Optimum known = weighted.refine(best.values());
        List<Optimum> optima = new ArrayList<>();
        refine(weighted, problem.model().variations(best.values(), problem.random()), optima);
        Stream<Optimum> promising =
                optima.stream().filter(other -> other.score() > known.score() - NEGLIGIBLE && !alike(other, known));
        polish(weighted, promising.limit(MAX_POLISHED_AGAIN), modes);
    }

    /** Adds to the distinct optima, and leaves the best first. */
    private void refine(LeastSquares solver, List<double[]> starts, List<Optimum> optima) {
        for (double[] start : starts) {
            heartbeat.run();
            Optimum found = solver.refine(start);
            if (Double.isFinite(found.score())
                    && optima.stream().noneMatch(known -> alike(known, found) && known.score() >= found.score())) {
                optima.removeIf(known -> alike(known, found));
                optima.add(found);
            }
        }
        optima.sort(Comparator.comparingDouble(optimum -> -optimum.score()));
    }

    private boolean alike(Optimum one, Optimum other) {
        return Arrays.stream(problem.prior().freeParameters())
                .allMatch(j -> Math.abs(Math.log(one.values()[j] / other.values()[j])) < SAME_OPTIMUM_LOG_DISTANCE);
    }

    /** Adds to the modes, and leaves the highest first. */
    private void polish(LeastSquares solver, Stream<Optimum> optima, List<Mode> modes) {
        optima.map(optimum -> polish(solver, optimum))
                .filter(mode -> Double.isFinite(mode.laplace().logEvidence()))
                .forEach(modes::add);
        modes.sort(Comparator.comparingDouble(mode -> -mode.laplace().logDensity()));
    }

    private Mode polish(LeastSquares solver, Optimum optimum) {
        heartbeat.run();
        Posterior posterior = new Posterior(problem, Coordinates.logarithmic(problem));
        double[][] predicted = problem.predict(optimum.values());
        double[] start =
                posterior.position(new State(optimum.values(), problem.noise().start(predicted[0], predicted[1])));
        double[][] circuitPart = solver.precisionAt(optimum.values());
        double[][] precision = new double[start.length][start.length];
        for (int k = 0; k < start.length; k++) {
            if (k < circuitPart.length) {
                System.arraycopy(circuitPart[k], 0, precision[k], 0, circuitPart.length);
            } else {
                precision[k][k] = 1 / (NOISE_SD * NOISE_SD);
            }
        }
        return new Mode(posterior, Laplace.fit(posterior, Ellipsoid.ofPrecision(start, precision)));
    }
}
