package org.arcwise.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

/** Holds the banded algebra to the textbook's dense Gaussian process, computed by Hipparchus. */
class LinearPosteriorTest {
    private final Spectrum spectrum =
            SimulatedCell.of(SimulatedCell.Kind.PEM_WITH_LOOP, 1).measure(SimulatedSpectra.FIELD_NOISE, 1);
    private final Points points = Points.of(spectrum);
    private final Design design = Design.of(new Basis(spectrum.minFrequencyHz(), spectrum.maxFrequencyHz()), points);
    private final NoiseChain noise = new NoiseChain(points);
    private final int[] kept = IntStream.range(0, points.size())
            .filter(i -> i != 7 && i != 30 && i != 31)
            .toArray();
    private final double[] hyper = {-1, 0.4, 0.7, -3.5, -4.5, -5, -5.5, -5};

    private LinearPosterior at(double[] values) {
        return LinearPosterior.of(design, noise, values, kept).orElseThrow();
    }

    private RealMatrix covariance(double[] values) {
        int size = design.basis().size();
        RealMatrix prior = MatrixUtils.createRealIdentityMatrix(size);
        for (int j = 0; j < design.basis().relaxations(); j++) {
            for (int k = 0; k < design.basis().relaxations(); k++) {
                prior.setEntry(j, k, Math.exp(2 * values[0]) * Math.pow(design.correlation(), Math.abs(j - k)));
            }
        }
        prior.setEntry(size - 1, size - 1, Math.exp(2 * values[2]));
        RealMatrix rows = MatrixUtils.createRealMatrix(IntStream.range(0, 2 * kept.length)
                .mapToObj(r -> design.rows()[2 * kept[r / 2] + r % 2])
                .toArray(double[][]::new));
        RealMatrix covariance = rows.multiply(prior).multiplyTransposed(rows);
        double[] level = noise.levels(values);
        for (int a = 0; a < 2 * kept.length; a++) {
            for (int b = a % 2; b < 2 * kept.length; b += 2) {
                int i = kept[a / 2];
                int j = kept[b / 2];
                covariance.addToEntry(
                        a, b, level[i] * level[j] * Math.pow(NoiseChain.correlation(values), Math.abs(i - j)));
            }
        }
        return covariance.add(covariance.transpose()).scalarMultiply(0.5);
    }

    private RealVector values() {
        return MatrixUtils.createRealVector(IntStream.range(0, 2 * kept.length)
                .mapToDouble(r -> design.values()[2 * kept[r / 2] + r % 2])
                .toArray());
    }

    private double denseLogLikelihood(double[] values) {
        var factor = new CholeskyDecomposition(covariance(values));
        double logDeterminant = IntStream.range(0, 2 * kept.length)
                .mapToDouble(i -> Math.log(factor.getL().getEntry(i, i)))
                .sum();
        return -logDeterminant - values().dotProduct(factor.getSolver().solve(values())) / 2;
    }

    @Test
    void theGradientIsThatOfTheDenseMarginalLikelihood() {
        double[] gradient = at(hyper).gradient();
        for (int k = 0; k < hyper.length; k++) {
            double[] up = hyper.clone();
            double[] down = hyper.clone();
            up[k] += 0.01;
            down[k] -= 0.01;
            double dense = denseLogLikelihood(up) - denseLogLikelihood(down);
            assertThat(at(up).logLikelihood() - at(down).logLikelihood()).isCloseTo(dense, within(1e-4));
            assertThat(gradient[k]).isCloseTo(dense / 0.02, within(0.02));
        }
    }

    @Test
    void theSurpriseOfAPointIsItsLeaveOneOutResidual() {
        RealMatrix inverse =
                new CholeskyDecomposition(covariance(hyper)).getSolver().getInverse();
        RealVector pull = inverse.operate(values());
        double[] surprise = at(hyper).surprise();
        for (int j = 0; j < kept.length; j++) {
            double expected = IntStream.of(2 * j, 2 * j + 1)
                    .mapToDouble(r -> Math.pow(pull.getEntry(r), 2) / inverse.getEntry(r, r))
                    .sum();
            assertThat(surprise[kept[j]]).isCloseTo(expected, within(1e-3));
        }
    }
}
