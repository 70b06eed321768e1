package org.arcwise.inference;

import java.util.random.RandomGenerator;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/**
 * One factor of a mean-field family. Both kinds are steered by two numbers that start at zero: a shift, in units of
 * the starting sd, and the log of a change of width. One learning rate then suits all of them.
 */
public sealed interface Factor {
    /** @param slopes is set to the draw's derivatives in the shift and in the log width */
    double draw(double shift, double logWidth, RandomGenerator random, double[] slopes);

    /** @param slopes as for {@link #draw} */
    double entropy(double shift, double logWidth, double[] slopes);

    double logDensity(double shift, double logWidth, double value);

    record Normal(double mean, double sd) implements Factor {
        @Override
        public double draw(double shift, double logWidth, RandomGenerator random, double[] slopes) {
            slopes[0] = sd;
            slopes[1] = sd * Math.exp(logWidth) * random.nextGaussian();
            return mean + sd * shift + slopes[1];
        }

        @Override
        public double entropy(double shift, double logWidth, double[] slopes) {
            slopes[0] = 0;
            slopes[1] = 1;
            return Math.log(sd * Math.sqrt(2 * Math.PI * Math.E)) + logWidth;
        }

        @Override
        public double logDensity(double shift, double logWidth, double value) {
            double score = (value - mean - sd * shift) / (sd * Math.exp(logWidth));
            return -score * score / 2 - Math.log(sd * Math.sqrt(2 * Math.PI)) - logWidth;
        }
    }

    /** A beta distribution, as a ratio of two gamma variates. The shift moves the logit of its mean. */
    record Fraction(double logitMean, double logitSd) implements Factor {
        /** Raising the gamma's shape by this much makes rejections so rare that the gradient may ignore them (Naesseth et al.). */
        private static final int SHAPE_BOOST = 5;

        @Override
        public double draw(double shift, double logWidth, RandomGenerator random, double[] slopes) {
            double[] shape = shapes(shift, logWidth);
            double logOdds = logGamma(shape[0], random, slopes, 0) - logGamma(shape[1], random, slopes, 1);
            double value = 1 / (1 + Math.exp(-logOdds));
            steer(shape, value * (1 - value) * slopes[0], -value * (1 - value) * slopes[1], slopes);
            return Math.min(value, Math.nextDown(1.0));
        }

        @Override
        public double entropy(double shift, double logWidth, double[] slopes) {
            double[] shape = shapes(shift, logWidth);
            double a = shape[0];
            double b = shape[1];
            double common = (a + b - 2) * Gamma.trigamma(a + b);
            steer(shape, common - (a - 1) * Gamma.trigamma(a), common - (b - 1) * Gamma.trigamma(b), slopes);
            return Beta.logBeta(a, b)
                    - (a - 1) * Gamma.digamma(a)
                    - (b - 1) * Gamma.digamma(b)
                    + (a + b - 2) * Gamma.digamma(a + b);
        }

        @Override
        public double logDensity(double shift, double logWidth, double value) {
            double[] shape = shapes(shift, logWidth);
            return (shape[0] - 1) * Math.log(value)
                    + (shape[1] - 1) * Math.log(1 - value)
                    - Beta.logBeta(shape[0], shape[1]);
        }

        /** The logit's variance is about 1/a + 1/b. */
        private double[] shapes(double shift, double logWidth) {
            double odds = Math.exp(logitMean + logitSd * shift);
            double precision = Math.exp(-2 * logWidth) / (logitSd * logitSd);
            return new double[] {precision * (1 + odds), precision * (1 + 1 / odds)};
        }

        private void steer(double[] shape, double byA, double byB, double[] slopes) {
            double mean = shape[0] / (shape[0] + shape[1]);
            slopes[0] = logitSd * (byA * shape[0] * mean - byB * shape[1] * (1 - mean));
            slopes[1] = -2 * (byA * shape[0] + byB * shape[1]);
        }

        /** The log of a gamma variate (Marsaglia and Tsang); its derivative in the shape goes to the slot. */
        private static double logGamma(double shape, RandomGenerator random, double[] slopes, int slot) {
            double d = shape + SHAPE_BOOST - 1.0 / 3;
            double normal;
            double root;
            do {
                normal = random.nextGaussian();
                root = 1 + normal / Math.sqrt(9 * d);
            } while (!(root > 0)
                    || Math.log(random.nextDouble())
                            > normal * normal / 2 + d * (1 - root * root * root + 3 * Math.log(root)));
            double logValue = Math.log(d) + 3 * Math.log(root);
            slopes[slot] = (1 - 1.5 * (root - 1) / root) / d;
            for (int i = 0; i < SHAPE_BOOST; i++) {
                double term = Math.log(1 - random.nextDouble()) / (shape + i);
                logValue += term;
                slopes[slot] -= term / (shape + i);
            }
            return logValue;
        }
    }
}
