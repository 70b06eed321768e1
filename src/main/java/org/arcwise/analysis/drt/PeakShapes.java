package org.arcwise.analysis.drt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcwise.analysis.points.Scatter;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.inference.Vectors;
import org.arcwise.spectrum.Interval;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Separates overlapping peaks by giving each a shape and fitting their sum to the spectrum. Cutting at the valleys instead
 * hands a broad peak's tails to its neighbours, which can be a third of a small one.
 */
final class PeakShapes {
    private static final int SERIES_TERMS = 2;
    private static final double START_EXPONENT = 0.85;
    /** Holds an unknown that the data leave free within a few units of its start. */
    private static final double ANCHOR = 0.3;
    /** The prior sd of β about 1; a Gerischer element has 0.5. */
    private static final double SKEW_SD = 0.3;

    private static final double MAX_INTERVAL_REACH = 4;
    /** The 97.5 % point of a Student-t with 8 degrees: the noise at each frequency is known from about as many points. */
    private static final double INTERVAL_SD = 2.306;

    /** R / (1 + (jωτ)^α)^β. A peak's unknowns are log R, log τ, α and, unless it is 1, β. */
    enum Family {
        /** Cole-Cole. */
        SYMMETRIC(3),
        /** Havriliak-Negami, which holds the Gerischer element and comes close to finite diffusion. */
        SKEWED(4);

        private final int unknowns;

        Family(int unknowns) {
            this.unknowns = unknowns;
        }
    }

    record Shape(Interval resistanceOhm, Interval tauS, double exponent) {
        /** Of no known exponent. */
        Shape(Interval resistanceOhm, Interval tauS) {
            this(resistanceOhm, tauS, START_EXPONENT);
        }

        static Shape at(double resistanceOhm, double tauS) {
            return new Shape(new Interval(resistanceOhm, resistanceOhm, resistanceOhm), new Interval(tauS, tauS, tauS));
        }

        double ohm() {
            return resistanceOhm.median();
        }

        double seconds() {
            return tauS.median();
        }

        boolean isDetermined() {
            return resistanceOhm.q975() < MAX_INTERVAL_REACH * ohm();
        }

        /** The same values, with a resistance interval that takes in the other's too, up to a limit. */
        Shape allowingFor(Shape other, double limitOhm) {
            double low = Math.min(resistanceOhm.q025(), other.resistanceOhm.q025());
            double high = Math.max(resistanceOhm.q975(), Math.min(limitOhm, other.resistanceOhm.q975()));
            return new Shape(new Interval(ohm(), low, high), tauS, exponent);
        }
    }

    /** @param shapes in the order of the guesses */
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

    /** Empty if the fit does not settle. */
    Optional<Fit> fit(List<Shape> guesses, Family family) {
        double[] start = start(guesses, family);
        var problem = new LeastSquaresBuilder()
                .start(start)
                .model(point -> misfit(point.toArray(), start, family))
                .target(new double[2 * sweep.size() + start.length])
                .maxEvaluations(200)
                .maxIterations(200)
                .build();
        try {
            return Optional.of(read(
                    new LevenbergMarquardtOptimizer()
                            .withInitialStepBoundFactor(0.1)
                            .withCostRelativeTolerance(1e-4)
                            .optimize(problem),
                    family));
        } catch (MathRuntimeException unsettled) {
            return Optional.empty();
        }
    }

    /** Rs and L come first, scaled to the top of the sweep. */
    private double[] start(List<Shape> guesses, Family family) {
        double[] start = new double[SERIES_TERMS + family.unknowns * guesses.size()];
        start[0] = rsOhm / sweep.topOhm();
        start[1] = inductanceH * sweep.maxOmega() / sweep.topOhm();
        for (int peak = 0; peak < guesses.size(); peak++) {
            Shape guess = guesses.get(peak);
            double[] own = {Math.log(guess.ohm()), Math.log(guess.seconds()), guess.exponent(), 1};
            System.arraycopy(own, 0, start, SERIES_TERMS + family.unknowns * peak, family.unknowns);
        }
        return start;
    }

    private Fit read(Optimum optimum, Family family) {
        RealVector logs = optimum.getPoint();
        double chiSquare = optimum.getCost() * optimum.getCost();
        double excess = Math.max(1, chiSquare / Math.max(1, 2 * sweep.size() - logs.getDimension()));
        RealVector reach = optimum.getSigma(1e-14).mapMultiply(INTERVAL_SD * Math.sqrt(excess));
        List<Shape> shapes = new ArrayList<>();
        for (int at = SERIES_TERMS; at < logs.getDimension(); at += family.unknowns) {
            shapes.add(new Shape(lognormal(logs, reach, at), lognormal(logs, reach, at + 1), logs.getEntry(at + 2)));
        }
        return new Fit(shapes, chiSquare);
    }

    private static Interval lognormal(RealVector logs, RealVector reach, int at) {
        double median = Math.exp(logs.getEntry(at));
        double factor = Math.exp(reach.getEntry(at));
        return new Interval(median, median / factor, median * factor);
    }

    private Pair<RealVector, RealMatrix> misfit(double[] unknowns, double[] start, Family family) {
        int size = sweep.size();
        double topOhm = sweep.topOhm();
        double[][] slopes = new double[unknowns.length][2 * size];
        slopes[0] = sweep.relaxation(topOhm, 0);
        slopes[1] = sweep.inductance(topOhm / sweep.maxOmega());
        double[] misfit = Vectors.combination(new double[][] {slopes[0], slopes[1]}, unknowns);
        Vectors.addScaled(misfit, -1, sweep.relative());
        for (int at = SERIES_TERMS; at < unknowns.length; at += family.unknowns) {
            fillSlopes(unknowns, at, family, slopes);
            Vectors.addScaled(misfit, 1, slopes[at]);
        }
        RealVector value = new ArrayRealVector(scatter.whiten(misfit), new double[unknowns.length]);
        RealMatrix jacobian = new Array2DRowRealMatrix(value.getDimension(), unknowns.length);
        for (int k = 0; k < unknowns.length; k++) {
            double[] slope = scatter.whiten(slopes[k]);
            for (int row = 0; row < slope.length; row++) {
                jacobian.setEntry(row, k, slope[row]);
            }
            boolean isSkew = k >= SERIES_TERMS && (k - SERIES_TERMS) % family.unknowns == 3;
            double anchor = isSkew ? 1 / SKEW_SD : ANCHOR;
            value.setEntry(2 * size + k, anchor * (unknowns[k] - start[k]));
            jacobian.setEntry(2 * size + k, k, anchor);
        }
        return new Pair<>(value, jacobian);
    }

    /** The slope by log R is the arc itself. */
    private void fillSlopes(double[] unknowns, int at, Family family, double[][] slopes) {
        int size = sweep.size();
        double ohm = Math.exp(unknowns[at]);
        double exponent = unknowns[at + 2];
        boolean skewed = family == Family.SKEWED;
        double skew = skewed ? unknowns[at + 3] : 1;
        for (int i = 0; i < size; i++) {
            Complex logJOmegaTau = new Complex(Math.log(sweep.omega()[i]) + unknowns[at + 1], Math.PI / 2);
            Complex share = logJOmegaTau.multiply(exponent).exp().add(1).reciprocal();
            Complex logShare = skewed ? share.log() : Complex.ZERO;
            Complex arc = (skewed ? logShare.multiply(skew).exp() : share).multiply(ohm / sweep.modulusOhm()[i]);
            Complex bend = arc.multiply(share.subtract(1)).multiply(skew);
            Complex[] columns = {arc, bend.multiply(exponent), bend.multiply(logJOmegaTau), arc.multiply(logShare)};
            for (int k = 0; k < family.unknowns; k++) {
                slopes[at + k][i] = columns[k].getReal();
                slopes[at + k][size + i] = columns[k].getImaginary();
            }
        }
    }
}
