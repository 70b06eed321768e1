package org.arcwise.inference;

import java.util.random.RandomGenerator;
import org.hipparchus.special.Gamma;

/** A spherical Student-t of unit scale: a proposal whose tails are heavier than those of the Gaussian it stands for. */
final class StudentProposal {
    /** Even, so that the χ² variate is a product of uniforms. */
    private static final int DEGREES = 10;

    private final int dimension;
    private final double logNormaliser;

    StudentProposal(int dimension) {
        this.dimension = dimension;
        logNormaliser = Gamma.logGamma((DEGREES + dimension) / 2.0)
                - Gamma.logGamma(DEGREES / 2.0)
                - dimension * Math.log(DEGREES * Math.PI) / 2;
    }

    double[] draw(RandomGenerator random) {
        double product = 1;
        for (int i = 0; i < DEGREES / 2; i++) {
            product *= 1 - random.nextDouble();
        }
        double scale = Math.sqrt(DEGREES / (-2 * Math.log(product)));
        double[] draw = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            draw[i] = scale * random.nextGaussian();
        }
        return draw;
    }

    double logDensity(double[] position) {
        return logNormaliser - (DEGREES + dimension) * Math.log(1 + Vectors.dot(position, position) / DEGREES) / 2;
    }
}
