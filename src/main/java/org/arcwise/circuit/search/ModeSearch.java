package org.arcwise.circuit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.posterior.Coordinates;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.Residuals;
import org.arcwise.circuit.posterior.State;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.Laplace;

/** Finds a posterior's modes: least squares from every start, then the best distinct optima under the real noise model. */
public final class ModeSearch {
    private static final double SAME_OPTIMUM_LOG_DISTANCE = 0.1;
    private static final double NOISE_SD = 0.25;

    private final Problem problem;
    private final Starts starts;
    private final LeastSquares leastSquares;
    private final Posterior logarithmic;
    private final Runnable heartbeat;

    private ModeSearch(Problem problem, Runnable heartbeat) {
        this.problem = problem;
        this.heartbeat = heartbeat;
        starts = new Starts(problem);
        leastSquares = new LeastSquares(problem, problem.noise().scaleOhm());
        logarithmic = new Posterior(problem, Coordinates.logarithmic(problem));
    }

    /**
     * Empty if the fixed values leave no solution.
     *
     * @param misfit from the smooth misfit that least squares leaves, the one that the noise model is to allow for
     */
    public static Optional<Modes> find(Problem problem, DoubleUnaryOperator misfit, Runnable heartbeat) {
        return new ModeSearch(problem, heartbeat).search(misfit);
    }

    private Optional<Modes> search(DoubleUnaryOperator misfit) {
        List<LeastSquares.Optimum> optima = new ArrayList<>();
        refine(leastSquares, starts.initial(), optima);
        if (optima.isEmpty()) {
            return Optional.empty();
        }
        for (int round = 0; round < Tuning.Search.ROUNDS; round++) {
            LeastSquares.Optimum best = optima.get(0);
            refine(leastSquares, starts.variations(best.values()), optima);
            if (optima.get(0).score() < best.score() + 0.5) {
                break;
            }
        }
        Residuals left =
                Residuals.of(problem, List.of(problem.withNoise(optima.get(0).values())));
        problem.noise().allowForMisfit(misfit.applyAsDouble(left.pervasive()));

        List<Laplace> modes = new ArrayList<>();
        polish(leastSquares, optima.stream().limit(Tuning.Search.POLISHED), modes);
        if (modes.isEmpty()) {
            return Optional.empty();
        }
        searchUnderInferredNoise(modes);
        return Optional.of(Straightening.of(logarithmic, distinct(modes), leastSquares));
    }

    private List<Laplace> distinct(List<Laplace> modes) {
        double least = modes.get(0).logEvidence() - Tuning.Search.NEGLIGIBLE;
        List<Laplace> distinct = new ArrayList<>();
        for (Laplace mode : modes) {
            if (mode.logEvidence() > least
                    && distinct.size() < Tuning.Search.MAX_MODES
                    && distinct.stream().allMatch(kept -> logarithmic.separation(kept.shape(), mode.shape()) > 2)) {
                distinct.add(mode);
            }
        }
        return distinct;
    }

    /**
     * Least squares spends an arc on a stretch that the noise model would rather discount, such as a loop from the
     * wiring. So where the inferred level is uneven, the best mode is varied again with the points weighted by it.
     */
    private void searchUnderInferredNoise(List<Laplace> modes) {
        State best = logarithmic.state(modes.get(0).shape().centre());
        double[] noiseOhm = problem.noise().noiseOhm(best.noise());
        DoubleSummaryStatistics level = IntStream.range(0, noiseOhm.length)
                .mapToDouble(i -> noiseOhm[i] / problem.noise().scaleOhm()[i])
                .summaryStatistics();
        if (level.getMax() < Tuning.Search.UNEVEN_NOISE * level.getMin()) {
            return;
        }
        LeastSquares weighted = new LeastSquares(problem, noiseOhm);
        LeastSquares.Optimum known = weighted.refine(best.values());
        List<LeastSquares.Optimum> optima = new ArrayList<>();
        refine(weighted, starts.variations(best.values()), optima);
        Stream<LeastSquares.Optimum> promising = optima.stream()
                .filter(other -> other.score() > known.score() - Tuning.Search.NEGLIGIBLE && !alike(other, known));
        polish(weighted, promising.limit(2), modes);
    }

    /** Adds to the distinct optima, and leaves the best first. */
    private void refine(LeastSquares solver, List<double[]> from, List<LeastSquares.Optimum> optima) {
        for (double[] start : from) {
            heartbeat.run();
            LeastSquares.Optimum found = solver.refine(start);
            if (Double.isFinite(found.score())
                    && optima.stream().noneMatch(known -> alike(known, found) && known.score() >= found.score())) {
                optima.removeIf(known -> alike(known, found));
                optima.add(found);
            }
        }
        optima.sort(Comparator.comparingDouble(optimum -> -optimum.score()));
    }

    private boolean alike(LeastSquares.Optimum one, LeastSquares.Optimum other) {
        return Arrays.stream(problem.prior().free())
                .allMatch(j -> Math.abs(Math.log(one.values()[j] / other.values()[j])) < SAME_OPTIMUM_LOG_DISTANCE);
    }

    /** Adds to the modes, and leaves the highest first. */
    private void polish(LeastSquares solver, Stream<LeastSquares.Optimum> optima, List<Laplace> modes) {
        optima.map(optimum -> polish(solver, optimum.values()))
                .filter(mode -> Double.isFinite(mode.logEvidence()))
                .forEach(modes::add);
        modes.sort(Comparator.comparingDouble(mode -> -mode.logDensity()));
    }

    private Laplace polish(LeastSquares solver, double[] values) {
        heartbeat.run();
        double[] start = logarithmic.position(problem.withNoise(values));
        double[][] circuitPart = solver.precisionAt(values);
        double[][] precision = new double[start.length][start.length];
        for (int k = 0; k < start.length; k++) {
            if (k < circuitPart.length) {
                System.arraycopy(circuitPart[k], 0, precision[k], 0, circuitPart.length);
            } else {
                precision[k][k] = 1 / (NOISE_SD * NOISE_SD);
            }
        }
        return Laplace.fit(logarithmic, Ellipsoid.ofPrecision(start, precision));
    }
}
