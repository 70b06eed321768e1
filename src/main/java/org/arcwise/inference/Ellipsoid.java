package org.arcwise.inference;

import java.util.Arrays;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * A centre and a lower-triangular factor of a covariance: the map x = centre + factor · z from whitened coordinates.
 * It is the shape of a Gaussian approximation, of a proposal and of a Hamiltonian metric. Never modified once made.
 */
public final class Ellipsoid implements Transport {
    private final double[] centre;
    private final double[][] factor;

    Ellipsoid(double[] centre, double[][] factor) {
        this.centre = centre;
        this.factor = factor;
    }

    public static Ellipsoid diagonal(double[] centre, double[] sd) {
        double[][] factor = new double[sd.length][sd.length];
        for (int i = 0; i < sd.length; i++) {
            factor[i][i] = sd[i];
        }
        return new Ellipsoid(centre, factor);
    }

    public static Ellipsoid ofPrecision(double[] centre, double[][] precision) {
        return ofCovariance(
                centre, decompose(precision).getSolver().getInverse().getData());
    }

    public static Ellipsoid ofCovariance(double[] centre, double[][] covariance) {
        return new Ellipsoid(centre, decompose(covariance).getL().getData());
    }

    /** Symmetrises the matrix, and swells its diagonal for as long as it is not positive definite. */
    public static CholeskyDecomposition decompose(double[][] matrix) {
        int size = matrix.length;
        double[][] repaired = new double[size][size];
        for (double swelling = 0; ; swelling = Math.max(1e-9, 10 * swelling)) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double mean = (matrix[i][j] + matrix[j][i]) / 2;
                    repaired[i][j] = Double.isFinite(mean) ? mean : 0;
                }
                repaired[i][i] = repaired[i][i] == 0 ? 1 : Math.abs(repaired[i][i]) * (1 + swelling);
            }
            try {
                return new CholeskyDecomposition(new Array2DRowRealMatrix(repaired, false), 1, 0);
            } catch (MathIllegalArgumentException notPositiveDefinite) {
                if (swelling > 1e100) {
                    throw notPositiveDefinite;
                }
            }
        }
    }

    @Override
    public int dimension() {
        return centre.length;
    }

    double[][] factor() {
        return factor;
    }

    public double[] centre() {
        return centre.clone();
    }

    public double sd(int coordinate) {
        return Math.sqrt(Vectors.dot(factor[coordinate], factor[coordinate]));
    }

    public double correlation(int one, int other) {
        return Vectors.dot(factor[one], factor[other]) / (sd(one) * sd(other));
    }

    public double logVolume() {
        double sum = 0;
        for (int i = 0; i < centre.length; i++) {
            sum += Math.log(factor[i][i]);
        }
        return sum;
    }

    @Override
    public double[] position(double[] whitened) {
        double[] position = new double[centre.length];
        position(whitened, position);
        return position;
    }

    void position(double[] whitened, double[] position) {
        for (int i = 0; i < centre.length; i++) {
            double[] row = factor[i];
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += row[j] * whitened[j];
            }
            position[i] = centre[i] + sum;
        }
    }

    @Override
    public double[] whiten(double[] position) {
        double[] whitened = new double[centre.length];
        for (int i = 0; i < centre.length; i++) {
            whitened[i] = (position[i] - centre[i] - Vectors.dot(factor[i], whitened)) / factor[i][i];
        }
        return whitened;
    }

    /** The ellipsoid that {@code inner}, given in whitened coordinates, is in the original ones. */
    Ellipsoid compose(Ellipsoid inner) {
        double[][] product = new double[centre.length][centre.length];
        for (int i = 0; i < centre.length; i++) {
            for (int k = 0; k <= i; k++) {
                Vectors.addScaled(product[i], factor[i][k], inner.factor[k]);
            }
        }
        return new Ellipsoid(position(inner.centre), product);
    }

    Ellipsoid scaled(double factor) {
        double[] stretch = new double[centre.length];
        Arrays.fill(stretch, factor);
        return stretched(centre, stretch);
    }

    /** The same shape about another centre, with each coordinate stretched by its own factor. */
    public Ellipsoid stretched(double[] newCentre, double[] stretch) {
        double[][] scaled = new double[centre.length][centre.length];
        for (int i = 0; i < centre.length; i++) {
            Vectors.addScaled(scaled[i], stretch[i], factor[i]);
        }
        return new Ellipsoid(newCentre, scaled);
    }

    /**
     * The weighted mean and covariance of draws, held back towards this shape when few of them count.
     *
     * @param weights sum to one
     */
    public Ellipsoid matchedTo(double[][] positions, double[] weights) {
        double effective = 1 / Vectors.dot(weights, weights);
        double[][] whitened = Arrays.stream(positions).map(this::whiten).toArray(double[][]::new);
        return compose(ofMoments(whitened, weights, effective / (effective + 4 * centre.length)));
    }

    /** @param trust from 0, for the unit covariance, to 1, for that of the draws */
    static Ellipsoid ofMoments(double[][] draws, double[] weights, double trust) {
        int size = draws[0].length;
        double[] mean = new double[size];
        double[][] covariance = new double[size][size];
        for (int draw = 0; draw < weights.length; draw++) {
            Vectors.addScaled(mean, weights[draw], draws[draw]);
            for (int i = 0; i < size; i++) {
                Vectors.addScaled(covariance[i], weights[draw] * draws[draw][i], draws[draw]);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance[i][j] = trust * (covariance[i][j] - mean[i] * mean[j]) + (i == j ? 1 - trust : 0);
            }
        }
        return ofCovariance(mean, covariance);
    }

    @Override
    public LogDensity whitened(LogDensity density) {
        double logJacobian = logVolume();
        double[] position = new double[centre.length];
        double[] outerGradient = new double[centre.length];
        return new LogDensity() {
            @Override
            public int dimension() {
                return position.length;
            }

            @Override
            public double evaluate(double[] whitened, double[] gradient) {
                position(whitened, position);
                double value = density.evaluate(position, outerGradient);
                Arrays.fill(gradient, 0);
                for (int i = 0; i < position.length; i++) {
                    double[] row = factor[i];
                    double slope = outerGradient[i];
                    for (int j = 0; j <= i; j++) {
                        gradient[j] += slope * row[j];
                    }
                }
                return value + logJacobian;
            }

            @Override
            public double value(double[] whitened) {
                position(whitened, position);
                return density.value(position) + logJacobian;
            }
        };
    }
}
