package org.arcwise.analysis.drt;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.arcwise.analysis.points.Scatter;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.inference.Vectors;

/**
 * The posterior of a distribution of relaxation times. The unknowns are all positive: the resistance at each time constant
 * of a grid, then Rs, L and the reciprocal of a series capacitance. The prior penalises the curvature of log γ, which lets a
 * sharp peak stand beside a broad one without the ripples that a penalty on γ itself leaves between them.
 */
final class DrtProblem {
    private static final double POINTS_PER_DECADE = 10;
    private static final int MAX_GRID = 80;
    private static final double SHORT_OVERHANG = 3;
    private static final double LONG_OVERHANG = 10;

    /** Of the logarithms. They only hold in place what the data and the curvature leave free. */
    private static final double LEVEL_SD = 10;

    private static final double SERIES_SD = 3;

    private static final double[] STENCIL = {1, -2, 1};
    private static final int MAX_ITERATIONS = 60;
    private static final double CONVERGED_GAIN = 0.02;

    /** Half the χ² and the prior, as ½ x'Gx − b'x + ½ u'Ku − c'u with u from {@link #logs}; these are b and c. */
    private record Pull(double[] data, double[] prior) {}

    /** @param roughness at each time constant, the prior sd of the slope of log γ, one unit of ln τ away from where it is known */
    record Mode(double[] roughness, double[] values, double logEvidence) {}

    private final Sweep sweep;
    private final double[] tauS;
    private final double[][] columns;
    private final Design design;
    private final double[] whiteData;
    private final double[] priorLog;

    DrtProblem(Sweep sweep, Scatter scatter) {
        this.sweep = sweep;
        double span = SHORT_OVERHANG * LONG_OVERHANG * sweep.maxOmega() / sweep.minOmega();
        int grid = Math.min(MAX_GRID, (int) Math.ceil(POINTS_PER_DECADE * Math.log10(span)));
        tauS = new double[grid];
        columns = new double[grid + 3][];
        priorLog = new double[grid + 3];
        for (int k = 0; k < grid; k++) {
            tauS[k] = Math.pow(span, k / (grid - 1.0)) / (SHORT_OVERHANG * sweep.maxOmega());
            columns[k] = sweep.relaxation(1, tauS[k]);
            priorLog[k] = Math.log(1e-3 * sweep.modulusOhm()[sweep.pointAt(1 / tauS[k])]);
        }
        double topOhm = sweep.topOhm();
        columns[grid] = sweep.relaxation(1, 0);
        priorLog[grid] = Math.log(topOhm / 2);
        columns[grid + 1] = sweep.inductance(1);
        priorLog[grid + 1] = Math.log(1e-2 * topOhm / sweep.maxOmega());
        columns[grid + 2] = sweep.elastance(1);
        priorLog[grid + 2] = Math.log(1e-4 * sweep.modulusOhm()[0] * sweep.minOmega());
        design = new Design(columns, scatter);
        whiteData = scatter.whiten(sweep.relative());
    }

    double[] tauS() {
        return tauS;
    }

    /** The grid's spacing in ln τ. */
    double step() {
        return Math.log(tauS[1] / tauS[0]);
    }

    double[] start() {
        return Arrays.stream(priorLog).map(Math::exp).toArray();
    }

    double[] uniform(double roughness) {
        double[] uniform = new double[tauS.length];
        Arrays.fill(uniform, roughness);
        return uniform;
    }

    /** The roughness that a distribution shows around each time constant, between a floor and a ceiling. */
    double[] roughnessOf(double[] values, double floor, double ceiling) {
        double[] logs = logs(values);
        double[] variance = uniform(floor * floor);
        for (int k = 1; k < tauS.length - 1; k++) {
            double squared = Math.pow((logs[k - 1] - 2 * logs[k] + logs[k + 1]) / bendSd(1), 2);
            variance[k - 1] += squared / 2;
            variance[k] += squared;
            variance[k + 1] += squared / 2;
        }
        return Arrays.stream(variance)
                .map(own -> Math.min(ceiling, Math.sqrt(own)))
                .toArray();
    }

    double[] residual(double[] values) {
        return Vectors.plus(sweep.relative(), -1, Vectors.combination(columns, values));
    }

    /** The most probable distribution, with Laplace's approximation to the evidence for this roughness. */
    Mode mode(double[] roughness, double[] start) {
        double[][] precision = precision(roughness);
        Pull pull = new Pull(design.project(whiteData), new double[priorLog.length]);
        double[] values = minimise(precision, pull, start);
        double occam = new NormalEquations(curvature(precision, values), 0).logDeterminant()
                - new NormalEquations(precision, 0).logDeterminant();
        return new Mode(roughness, values, -objective(precision, pull, values) - occam / 2);
    }

    /**
     * A draw by randomised maximum likelihood (Oliver, He and Reynolds, 1996): the mode after noise has been added to the
     * data and to the prior's mean. That is exact for a linear model, and follows this one's bends where a Gaussian would not.
     *
     * @param roughness takes the place of the mode's own
     */
    double[] draw(Mode mode, double[] roughness, RandomGenerator random) {
        double[] data = Arrays.stream(whiteData)
                .map(value -> value + random.nextGaussian())
                .toArray();
        double[] prior = new double[priorLog.length];
        for (int k = 0; k < prior.length; k++) {
            prior[k] += random.nextGaussian() / levelSd(k);
            if (k > 0 && k < tauS.length - 1) {
                double bend = random.nextGaussian() / bendSd(roughness[k]);
                prior[k - 1] += bend;
                prior[k] -= 2 * bend;
                prior[k + 1] += bend;
            }
        }
        return minimise(precision(roughness), new Pull(design.project(data), prior), mode.values());
    }

    private double levelSd(int unknown) {
        return unknown < tauS.length ? LEVEL_SD : SERIES_SD;
    }

    private double bendSd(double roughness) {
        return roughness * Math.pow(step(), 1.5);
    }

    private double[][] precision(double[] roughness) {
        double[][] precision = new double[priorLog.length][priorLog.length];
        for (int k = 0; k < priorLog.length; k++) {
            precision[k][k] += 1 / (levelSd(k) * levelSd(k));
        }
        for (int k = 0; k < tauS.length - 2; k++) {
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b < 3; b++) {
                    precision[k + a][k + b] += STENCIL[a] * STENCIL[b] / Math.pow(bendSd(roughness[k + 1]), 2);
                }
            }
        }
        return precision;
    }

    /** Gauss-Newton on relative changes, with a line search. */
    private double[] minimise(double[][] precision, Pull pull, double[] start) {
        double[] values = start;
        double objective = objective(precision, pull, values);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] descent = Vectors.plus(pull.data(), -1, Vectors.combination(design.gram(), values));
            double[] restoring = Vectors.plus(Vectors.combination(precision, logs(values)), -1, pull.prior());
            for (int k = 0; k < descent.length; k++) {
                descent[k] = values[k] * descent[k] - restoring[k];
            }
            double[] change = new NormalEquations(curvature(precision, values), 0).solve(descent);
            double gain = 0;
            for (double length = 1; length > 1e-3 && gain == 0; length /= 2) {
                double[] trial = moved(values, change, length);
                double trialObjective = objective(precision, pull, trial);
                if (trialObjective < objective) {
                    gain = objective - trialObjective;
                    objective = trialObjective;
                    values = trial;
                }
            }
            if (gain < CONVERGED_GAIN) {
                break;
            }
        }
        return values;
    }

    /** The data are linear in the values, so a step is too, until it would come near zero. */
    private static double[] moved(double[] values, double[] change, double length) {
        double[] moved = new double[values.length];
        for (int k = 0; k < moved.length; k++) {
            double relative = length * change[k];
            moved[k] = values[k] * (relative > -0.5 ? 1 + relative : 0.25 / -relative);
        }
        return moved;
    }

    private double[][] curvature(double[][] precision, double[] values) {
        double[][] curvature = new double[values.length][values.length];
        for (int j = 0; j < values.length; j++) {
            for (int k = 0; k < values.length; k++) {
                curvature[j][k] = values[j] * values[k] * design.gram()[j][k] + precision[j][k];
            }
        }
        return curvature;
    }

    private double objective(double[][] precision, Pull pull, double[] values) {
        double[] logs = logs(values);
        return Vectors.dot(values, Vectors.combination(design.gram(), values)) / 2
                - Vectors.dot(pull.data(), values)
                + Vectors.dot(logs, Vectors.combination(precision, logs)) / 2
                - Vectors.dot(pull.prior(), logs);
    }

    /** Measured from the prior's mean. */
    private double[] logs(double[] values) {
        double[] logs = new double[values.length];
        Arrays.setAll(logs, k -> Math.log(values[k]) - priorLog[k]);
        return logs;
    }
}
