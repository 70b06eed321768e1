package org.arcwise.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcwise.spectrum.Interval;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Separates overlapping peaks by giving each the Cole-Cole shape and fitting their sum to the spectrum. Cutting at the
 * valleys instead hands a broad peak's tails to its neighbours, which can be a third of a small one.
 */
final class PeakShapes {
    private static final int SERIES_TERMS = 2;
    private static final double START_EXPONENT = 0.85;

    /** Holds an unknown that the data leave free within a few units of its start. */
    private static final double ANCHOR = 0.3;

    record Shape(Interval resistanceOhm, Interval tauS) {}

    record Fit(List<Shape> shapes, double chiSquare) {}

    private final Sweep sweep;
    private final Scatter scatter;
    private final double rsOhm;
    private final double inductanceH;

    /** Rs and L are those of the free distribution, and serve as starts. */
    PeakShapes(Sweep sweep, Scatter scatter, double rsOhm, double inductanceH) {
        this.rsOhm = rsOhm;
        this.inductanceH = inductanceH;
        this.sweep = sweep;
        this.scatter = scatter;
    }

    /** Empty if the fit does not settle. The unknowns are Rs and L, scaled, then each peak's log R, log τ and exponent. */
    Optional<Fit> fit(List<Shape> guesses) {
        double[] start = new double[SERIES_TERMS + 3 * guesses.size()];
        start[0] = rsOhm / sweep.topOhm();
        start[1] = inductanceH * sweep.maxOmega() / sweep.topOhm();
        for (int peak = 0; peak < guesses.size(); peak++) {
            start[SERIES_TERMS + 3 * peak] =
                    Math.log(guesses.get(peak).resistanceOhm().median());
            start[SERIES_TERMS + 3 * peak + 1] =
                    Math.log(guesses.get(peak).tauS().median());
            start[SERIES_TERMS + 3 * peak + 2] = START_EXPONENT;
        }
        var problem = new LeastSquaresBuilder()
                .start(start)
                .model(point -> misfit(point.toArray(), start))
                .target(new double[2 * sweep.size() + start.length])
                .maxEvaluations(200)
                .maxIterations(200)
                .build();
        try {
            var optimum = new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .withCostRelativeTolerance(1e-4)
                    .optimize(problem);
            RealVector sd = optimum.getSigma(1e-14);
            List<Shape> shapes = new ArrayList<>();
            for (int at = SERIES_TERMS; at < start.length; at += 3) {
                shapes.add(new Shape(lognormal(optimum.getPoint(), sd, at), lognormal(optimum.getPoint(), sd, at + 1)));
            }
            return Optional.of(new Fit(shapes, optimum.getCost() * optimum.getCost()));
        } catch (MathRuntimeException unsettled) {
            return Optional.empty();
        }
    }

    private static Interval lognormal(RealVector logs, RealVector sd, int at) {
        double median = Math.exp(logs.getEntry(at));
        double factor = Math.exp(1.96 * sd.getEntry(at));
        return new Interval(median, median / factor, median * factor);
    }

    private Pair<RealVector, RealMatrix> misfit(double[] unknowns, double[] start) {
        int size = sweep.size();
        double topOhm = sweep.topOhm();
        double[][] slopes = new double[unknowns.length][2 * size];
        slopes[0] = sweep.relaxation(topOhm, 0);
        slopes[1] = sweep.inductance(topOhm / sweep.maxOmega());
        double[] misfit = Vectors.plus(new double[2 * size], -1, sweep.relative());
        misfit = Vectors.plus(Vectors.plus(misfit, unknowns[0], slopes[0]), unknowns[1], slopes[1]);
        for (int at = SERIES_TERMS; at < unknowns.length; at += 3) {
            fillSlopes(unknowns, at, slopes);
            misfit = Vectors.plus(misfit, 1, slopes[at]);
        }
        RealVector value = new ArrayRealVector(scatter.whiten(misfit), new double[unknowns.length]);
        RealMatrix jacobian = new Array2DRowRealMatrix(value.getDimension(), unknowns.length);
        for (int k = 0; k < unknowns.length; k++) {
            double[] slope = scatter.whiten(slopes[k]);
            for (int row = 0; row < slope.length; row++) {
                jacobian.setEntry(row, k, slope[row]);
            }
            value.setEntry(2 * size + k, ANCHOR * (unknowns[k] - start[k]));
            jacobian.setEntry(2 * size + k, k, ANCHOR);
        }
        return new Pair<>(value, jacobian);
    }

    /** The slope by log R is the arc itself. */
    private void fillSlopes(double[] unknowns, int at, double[][] slopes) {
        int size = sweep.size();
        double exponent = unknowns[at + 2];
        for (int i = 0; i < size; i++) {
            Complex logJOmegaTau = new Complex(Math.log(sweep.omega()[i]) + unknowns[at + 1], Math.PI / 2);
            Complex share = logJOmegaTau.multiply(exponent).exp().add(1).reciprocal();
            Complex arc = share.multiply(Math.exp(unknowns[at]) / sweep.modulusOhm()[i]);
            Complex bend = arc.multiply(share.subtract(1));
            Complex[] columns = {arc, bend.multiply(exponent), bend.multiply(logJOmegaTau)};
            for (int k = 0; k < columns.length; k++) {
                slopes[at + k][i] = columns[k].getReal();
                slopes[at + k][size + i] = columns[k].getImaginary();
            }
        }
    }
}
