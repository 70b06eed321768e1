package org.arcwise.curve;

import static org.arcwise.curve.NoiseChain.AMPLITUDE;
import static org.arcwise.curve.NoiseChain.CAPACITANCE;
import static org.arcwise.curve.NoiseChain.CORRELATION;
import static org.arcwise.curve.NoiseChain.FIRST_KNOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The posterior of the hyperparameters for one set of kept points: its mode by BFGS, and weighted Laplace draws around it. */
final class Hyperposterior {
    record Draw(LinearPosterior posterior, double weight) {}

    static final double TYPICAL_LOG_AMPLITUDE = Math.log(0.2);
    private static final double AMPLITUDE_SD = 1;
    private static final double CORRELATION_SD = 1.5;
    private static final double CAPACITANCE_SD = 1.5;
    private static final double TYPICAL_LOG_LEVEL = Math.log(0.003);
    private static final double LEVEL_SD = 4;
    /** Of the log level, from one knot to the next. */
    private static final double KNOT_STEP_SD = 1.2;

    private static final int MAX_STEPS = 60;
    private static final double LONGEST_STEP = 1.5;
    private static final double SETTLED_GAIN = 0.01;
    private static final int DRAW_PAIRS = 16;
    private static final double NUDGE = 1e-3;

    private final Design design;
    private final NoiseChain noise;
    private final int[] kept;
    private final double[] priorMean;
    private final double[][] priorPrecision;

    Hyperposterior(Design design, NoiseChain noise, int[] kept) {
        this.design = design;
        this.noise = noise;
        this.kept = kept;
        int size = noise.dimension();
        priorMean = new double[size];
        priorMean[AMPLITUDE] = TYPICAL_LOG_AMPLITUDE;
        Arrays.fill(priorMean, FIRST_KNOT, size, TYPICAL_LOG_LEVEL);
        priorPrecision = new double[size][size];
        priorPrecision[AMPLITUDE][AMPLITUDE] = Math.pow(AMPLITUDE_SD, -2);
        priorPrecision[CORRELATION][CORRELATION] = Math.pow(CORRELATION_SD, -2);
        priorPrecision[CAPACITANCE][CAPACITANCE] = Math.pow(CAPACITANCE_SD, -2);
        for (int k = FIRST_KNOT; k < size; k++) {
            priorPrecision[k][k] += Math.pow(LEVEL_SD, -2);
            if (k > FIRST_KNOT) {
                double[] step = new double[size];
                step[k] = 1;
                step[k - 1] = -1;
                addOuter(priorPrecision, Math.pow(KNOT_STEP_SD, -2), step);
            }
        }
    }

    /** A start from the roughness of the points. */
    Optional<LinearPosterior> guess() {
        double[] hyper = noise.guess(design);
        hyper[AMPLITUDE] = TYPICAL_LOG_AMPLITUDE;
        hyper[CORRELATION] = -1;
        return at(hyper);
    }

    Optional<LinearPosterior> at(double[] hyper) {
        return LinearPosterior.of(design, noise, hyper, kept);
    }

    LinearPosterior climb(LinearPosterior start) {
        LinearPosterior here = start;
        double[] slope = gradient(here);
        double[][] curvature = roughCurvature(here);
        for (int iteration = 0; iteration < MAX_STEPS; iteration++) {
            Optional<Cholesky> factor = Cholesky.of(curvature);
            double[] step = factor.isPresent() ? factor.get().solve(slope) : slope;
            Optional<LinearPosterior> better = dot(step, slope) < SETTLED_GAIN ? Optional.empty() : advance(here, step);
            if (better.isEmpty()) {
                break;
            }
            double[] nextSlope = gradient(better.get());
            double[] moved = plus(better.get().hyper(), -1, here.hyper());
            double[] bent = plus(slope, -1, nextSlope);
            double[] expected = times(curvature, moved);
            if (dot(moved, bent) > 0.05 * dot(moved, expected)) {
                addOuter(curvature, 1 / dot(moved, bent), bent);
                addOuter(curvature, -1 / dot(moved, expected), expected);
            }
            here = better.get();
            slope = nextSlope;
        }
        return here;
    }

    /** Antithetic, with a fixed seed, so that one spectrum always gives one curve. The weights sum to one. */
    List<Draw> drawsAround(LinearPosterior mode) {
        Cholesky curvature = Cholesky.of(curvature(mode))
                .or(() -> Cholesky.of(roughCurvature(mode)))
                .orElseThrow();
        Random random = new Random(1);
        List<Draw> draws = new ArrayList<>(List.of(new Draw(mode, 1)));
        double peak = logDensity(mode);
        // Truncated, after Ionides (2008), so that no one draw in a heavy tail carries the whole.
        double most = Math.sqrt(2 * DRAW_PAIRS);
        for (int pair = 0; pair < DRAW_PAIRS; pair++) {
            double[] normal = new double[priorMean.length];
            Arrays.setAll(normal, k -> random.nextGaussian());
            double[] offset = curvature.solveTransposed(normal);
            for (int sign = -1; sign <= 1; sign += 2) {
                at(plus(mode.hyper(), sign, offset))
                        .ifPresent(drawn -> draws.add(new Draw(
                                drawn, Math.min(most, Math.exp(logDensity(drawn) - peak + dot(normal, normal) / 2)))));
            }
        }
        double total = draws.stream().mapToDouble(Draw::weight).sum();
        return draws.stream()
                .map(draw -> new Draw(draw.posterior, draw.weight / total))
                .toList();
    }

    private Optional<LinearPosterior> advance(LinearPosterior here, double[] step) {
        double height = logDensity(here);
        double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
        for (double share = Math.min(1, LONGEST_STEP / longest); share * longest > 1e-3; share /= 3) {
            Optional<LinearPosterior> higher =
                    at(plus(here.hyper(), share, step)).filter(there -> logDensity(there) > height);
            if (higher.isPresent()) {
                return higher;
            }
        }
        return Optional.empty();
    }

    private double logDensity(LinearPosterior posterior) {
        double[] offset = plus(posterior.hyper(), -1, priorMean);
        return posterior.logLikelihood() - dot(offset, times(priorPrecision, offset)) / 2;
    }

    private double[] gradient(LinearPosterior posterior) {
        return plus(posterior.gradient(), -1, times(priorPrecision, plus(posterior.hyper(), -1, priorMean)));
    }

    private double[][] curvature(LinearPosterior mode) {
        double[] slope = gradient(mode);
        double[][] curvature = new double[slope.length][slope.length];
        for (int k = 0; k < slope.length; k++) {
            double[] nudged = mode.hyper().clone();
            nudged[k] += NUDGE;
            double[] change = plus(slope, -1, at(nudged).map(this::gradient).orElse(slope));
            Cholesky.addScaled(curvature[k], 1 / NUDGE, change, change.length);
        }
        return curvature;
    }

    /** The Fisher information of the noise alone, with a guess for the amplitude's. */
    private double[][] roughCurvature(LinearPosterior posterior) {
        double[][] curvature =
                Arrays.stream(priorPrecision).map(double[]::clone).toArray(double[][]::new);
        curvature[AMPLITUDE][AMPLITUDE] += design.basis().relaxations() / 2.0;
        curvature[CORRELATION][CORRELATION] += kept.length / 10.0;
        for (int point : kept) {
            addOuter(curvature, 3, noise.slopes(point, posterior.levels()[point]));
        }
        return curvature;
    }

    private static void addOuter(double[][] square, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            Cholesky.addScaled(square[i], weight * vector[i], vector, vector.length);
        }
    }

    private static double[] times(double[][] square, double[] vector) {
        return Arrays.stream(square).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        Cholesky.addScaled(sum, factor, b, b.length);
        return sum;
    }

    private static double dot(double[] a, double[] b) {
        return Cholesky.dot(a, b, a.length);
    }
}
