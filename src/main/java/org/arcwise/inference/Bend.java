package org.arcwise.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.RealMatrix;

/**
 * A transport that follows a curved ridge and its changing width, learnt from draws by regression.
 *
 * <p>Along the ordered axes u of the draws' ellipsoid, u[i] = mean(earlier u) + exp(linear in earlier u) · z[i]. The
 * mean is linear in all earlier axes and a polynomial in the few loosest. The map is triangular, so its inverse and its
 * Jacobian are explicit. A poor fit makes a sampler slow but never wrong.
 */
public final class Bend implements Transport {
    private static final int LOOSE_AXES = 6;
    /** Axes act on later ones less and less beyond this many sd, so that the polynomials cannot run away. */
    private static final double REACH = 6;
    /** The weight, in draws, of the prior that the ridge is straight and of even width. */
    private static final double SHRINKAGE_DRAWS = 40;

    /**
     * Which coordinates bend the others.
     *
     * @param sensitivity for each coordinate, how much a unit of it changes the rest of the density's shape
     * @param widthSetters the number of last coordinates that set only the others' widths, as a noise level does
     */
    public record Hints(double[] sensitivity, int widthSetters) {}

    private final Axes axes;
    private final int size;
    private final int firstLoose;
    private final int endLoose;
    /** Where each axis stands among the features; those before it are its regressors. Feature 0 is the constant. */
    private final int[] slot;

    private final double[][] meanCoefficients;
    private final double[][] widthCoefficients;
    private final double[] logWidth;

    private Bend(Ellipsoid shape, Hints hints) {
        axes = new Axes(shape, hints);
        size = shape.dimension();
        firstLoose = hints.widthSetters;
        endLoose = Math.min(size, firstLoose + LOOSE_AXES);
        slot = new int[size + 1];
        slot[0] = 1;
        for (int i = 0; i < size; i++) {
            slot[i + 1] = slot[i] + 1 + (isLoose(i) ? i - firstLoose + 2 : 0);
        }
        meanCoefficients = new double[size][];
        widthCoefficients = new double[size][];
        logWidth = new double[size];
    }

    /** @param weights sum to one */
    public static Bend fit(Ellipsoid shape, Hints hints, double[][] positions, double[] weights) {
        Bend bend = new Bend(shape, hints);
        List<Pass> draws = new ArrayList<>();
        for (double[] position : positions) {
            draws.add(bend.passAt(position));
        }
        double shrinkage = SHRINKAGE_DRAWS * Vectors.dot(weights, weights);
        bend.fitMeans(draws, weights, shrinkage);
        for (int i = 0; i < bend.size; i++) {
            bend.fitWidth(i, draws, weights, shrinkage);
        }
        return bend;
    }

    private boolean isLoose(int axis) {
        return axis >= firstLoose && axis < endLoose;
    }

    /** The regressions are nested, so one Cholesky factor of the features' moments holds them all. */
    private void fitMeans(List<Pass> draws, double[] weights, double shrinkage) {
        int count = slot[size];
        double[][] moments = new double[count][count];
        for (int draw = 0; draw < weights.length; draw++) {
            double[] features = draws.get(draw).features;
            for (int f = 0; f < count; f++) {
                Vectors.addScaled(moments[f], weights[draw] * features[f], features);
            }
        }
        for (int i = 0; i < size; i++) {
            moments[slot[i]][slot[i]] += 1e-4;
            for (int f = slot[i] + 1; f < slot[i + 1]; f++) {
                moments[f][f] += shrinkage;
            }
        }
        RealMatrix factor = Ellipsoid.decompose(moments).getL();
        for (int i = 0; i < size; i++) {
            double[] coefficients = Arrays.copyOf(factor.getRow(slot[i]), slot[i]);
            for (int f = slot[i] - 1; f >= 0; f--) {
                coefficients[f] /= factor.getEntry(f, f);
                for (int earlier = 0; earlier < f; earlier++) {
                    coefficients[earlier] -= coefficients[f] * factor.getEntry(f, earlier);
                }
            }
            meanCoefficients[i] = coefficients;
            logWidth[i] = Math.log(factor.getEntry(slot[i], slot[i]));
        }
    }

    /** Fisher scoring, in which the information of every coefficient is 2 because the axes are whitened. */
    private void fitWidth(int axis, List<Pass> draws, double[] weights, double shrinkage) {
        double[] coefficients = new double[axis < firstLoose ? 0 : Math.min(axis, endLoose)];
        widthCoefficients[axis] = coefficients;
        double[] residual =
                draws.stream().mapToDouble(draw -> draw.residual(axis)).toArray();
        for (int round = 0; round < 4; round++) {
            double[] step = new double[coefficients.length];
            double meanSquare = 0;
            for (int draw = 0; draw < weights.length; draw++) {
                Pass pass = draws.get(draw);
                double score = residual[draw] * Math.exp(-pass.logWidth(axis));
                double square = Math.min(score * score, 25);
                meanSquare += weights[draw] * square;
                Vectors.addScaled(step, weights[draw] * (square - 1) / 2, pass.damped);
            }
            logWidth[axis] += Math.log(Math.max(meanSquare, 0.1)) / 2;
            for (int j = 0; j < step.length; j++) {
                coefficients[j] += 0.6 * (step[j] - 5 * shrinkage * coefficients[j]) / (1 + 5 * shrinkage);
            }
        }
    }

    @Override
    public int dimension() {
        return size;
    }

    @Override
    public double[] position(double[] whitened) {
        Pass pass = new Pass();
        pass.forward(whitened);
        double[] position = new double[size];
        axes.position(pass.along, position);
        return position;
    }

    @Override
    public double[] whiten(double[] position) {
        Pass pass = passAt(position);
        double[] whitened = new double[size];
        Arrays.setAll(whitened, i -> pass.residual(i) * Math.exp(-pass.logWidth(i)));
        return whitened;
    }

    @Override
    public LogDensity whitened(LogDensity density) {
        Pass pass = new Pass();
        double[] position = new double[size];
        double[] outerGradient = new double[size];
        double[] featureSlope = new double[slot[size]];
        double[] dampedSlope = new double[endLoose];
        return new LogDensity() {
            @Override
            public int dimension() {
                return size;
            }

            @Override
            public double value(double[] whitened) {
                double logJacobian = pass.forward(whitened);
                axes.position(pass.along, position);
                return density.value(position) + logJacobian;
            }

            @Override
            public double evaluate(double[] whitened, double[] gradient) {
                double logJacobian = pass.forward(whitened);
                axes.position(pass.along, position);
                double value = density.evaluate(position, outerGradient);
                axes.pullBack(outerGradient, gradient);
                pass.backward(whitened, gradient, featureSlope, dampedSlope);
                return value + logJacobian;
            }
        };
    }

    private Pass passAt(double[] position) {
        Pass pass = new Pass();
        double[] along = axes.along(position);
        for (int i = 0; i < size; i++) {
            pass.set(i, along[i]);
        }
        return pass;
    }

    /** One point's way through the map. */
    private final class Pass {
        final double[] along = new double[size];
        final double[] width = new double[size];
        final double[] damped = new double[endLoose];
        final double[] damping = new double[endLoose];
        final double[] features = new double[slot[size]];

        Pass() {
            features[0] = 1;
        }

        void set(int axis, double value) {
            along[axis] = value;
            int f = slot[axis];
            features[f++] = value;
            if (axis < endLoose) {
                damping[axis] = 1 / Math.sqrt(1 + value * value * (1 / (REACH * REACH)));
                damped[axis] = value * damping[axis];
            }
            if (isLoose(axis)) {
                for (int other = firstLoose; other <= axis; other++) {
                    features[f++] = damped[axis] * damped[other];
                }
                features[f] = damped[axis] * (damped[axis] * damped[axis] / 3 - 1);
            }
        }

        double residual(int axis) {
            return along[axis] - Vectors.dot(meanCoefficients[axis], features);
        }

        double logWidth(int axis) {
            return logWidth[axis] + Vectors.dot(widthCoefficients[axis], damped);
        }

        /** Gives the log Jacobian. */
        double forward(double[] whitened) {
            double logJacobian = axes.logVolume();
            for (int i = 0; i < size; i++) {
                double logarithm = logWidth(i);
                logJacobian += logarithm;
                width[i] = Math.exp(logarithm);
                set(i, Vectors.dot(meanCoefficients[i], features) + width[i] * whitened[i]);
            }
            return logJacobian;
        }

        /** Turns the gradient along the axes into the whitened one, with the log Jacobian's added. */
        void backward(double[] whitened, double[] gradient, double[] featureSlope, double[] dampedSlope) {
            Arrays.fill(featureSlope, 0);
            Arrays.fill(dampedSlope, 0);
            for (int i = size - 1; i >= 0; i--) {
                int f = slot[i];
                double slope = gradient[i] + featureSlope[f++];
                if (isLoose(i)) {
                    for (int other = firstLoose; other <= i; other++, f++) {
                        dampedSlope[i] += featureSlope[f] * damped[other];
                        dampedSlope[other] += featureSlope[f] * damped[i];
                    }
                    dampedSlope[i] += featureSlope[f] * (damped[i] * damped[i] - 1);
                }
                if (i < endLoose) {
                    slope += dampedSlope[i] * damping[i] * damping[i] * damping[i];
                }
                gradient[i] = slope * width[i];
                Vectors.addLeading(featureSlope, slope, meanCoefficients[i]);
                Vectors.addLeading(dampedSlope, gradient[i] * whitened[i] + 1, widthCoefficients[i]);
            }
        }
    }
}
