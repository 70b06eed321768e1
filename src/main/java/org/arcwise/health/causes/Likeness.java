package org.arcwise.health.causes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Compares the shapes of signatures, whatever their size. Directions in which the examples of one cause differ among
 * themselves count for little, and the fewer the examples, the more all directions count alike.
 */
final class Likeness {
    /** How many occasions the assumption that all directions count alike is worth. */
    private static final double PRIOR_OCCASIONS = 4;

    private final double[] weights;
    private final RealMatrix whitening;

    /** All on the same frequencies. */
    Likeness(List<Example> examples) {
        Map<List<String>, Long> sizes =
                examples.stream().collect(Collectors.groupingBy(Likeness::group, Collectors.counting()));
        weights = examples.stream()
                .mapToDouble(example -> 1.0 / sizes.getOrDefault(group(example), 1L))
                .toArray();
        Map<String, RealVector> sums = new HashMap<>();
        Map<String, Double> occasions = new HashMap<>();
        for (int i = 0; i < weights.length; i++) {
            Example example = examples.get(i);
            sums.merge(example.cause(), shape(example.signature()).mapMultiply(weights[i]), RealVector::add);
            occasions.merge(example.cause(), weights[i], Double::sum);
        }
        int dimension = 2 * examples.get(0).signature().steps();
        RealMatrix scatter = MatrixUtils.createRealMatrix(dimension, dimension);
        for (int i = 0; i < weights.length; i++) {
            Example example = examples.get(i);
            RealVector shape = shape(example.signature());
            RealVector offset = shape.subtract(
                    sums.getOrDefault(example.cause(), shape).mapDivide(occasions.getOrDefault(example.cause(), 1.0)));
            scatter = scatter.add(offset.outerProduct(offset).scalarMultiply(weights[i]));
        }
        double repeats = sizes.size() - sums.size();
        RealMatrix covariance = MatrixUtils.createRealIdentityMatrix(dimension);
        if (repeats > 0 && scatter.getTrace() > 1e-12) {
            covariance =
                    covariance.add(scatter.scalarMultiply(repeats / PRIOR_OCCASIONS * dimension / scatter.getTrace()));
        }
        whitening = MatrixUtils.inverse(new CholeskyDecomposition(covariance, 1e-9, 1e-12).getL());
    }

    /** Those of one occasion and cause add up to 1. */
    double weight(int example) {
        return weights[example];
    }

    /** A point on the unit sphere. */
    double[] place(Signature signature) {
        return whitening.operate(shape(signature)).unitVector().toArray();
    }

    static double squaredDistance(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += (one[k] - other[k]) * (one[k] - other[k]);
        }
        return sum;
    }

    private static RealVector shape(Signature signature) {
        return new ArrayRealVector(signature.parts(), false).unitVector();
    }

    private static List<String> group(Example example) {
        return Arrays.asList(example.cause(), example.occasion());
    }
}
