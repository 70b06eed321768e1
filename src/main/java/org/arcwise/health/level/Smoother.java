package org.arcwise.health.level;

import java.util.List;

/**
 * A Kalman filter of level, slope and scatter, in which a break is a burst of process noise. Its backward pass gives, for
 * every sample at once, the evidence for one more break or excursion there (de Jong and Penzer, 1998).
 */
final class Smoother {
    /** At each sample, the slope and the curvature of the log likelihood in the size of a move that is not yet there. */
    record Evidence(double[] score, double[] information) {
        Evidence(int size) {
            this(new double[size], new double[size]);
        }
    }

    record Scan(Evidence step, Evidence knee, Evidence excursion) {
        Evidence of(Break.Kind kind) {
            return kind == Break.Kind.STEP ? step : knee;
        }
    }

    /** Of the first level, which is as good as free. */
    private static final double WIDE = 25;

    private final Samples samples;
    private double slopeSd = Math.sqrt(WIDE);
    private final double[] elapsed;
    private final double[] stepVariance;
    private final double[] kneeVariance;
    private final double[] innovation;
    private final double[] precision;
    private final double[][] gain;

    Smoother(Samples samples) {
        this.samples = samples;
        int size = samples.size();
        elapsed = new double[size];
        for (int i = 1; i < size; i++) {
            elapsed[i] = (samples.hours()[i] - samples.hours()[i - 1]) / samples.spanHours();
        }
        stepVariance = new double[size];
        kneeVariance = new double[size];
        innovation = new double[size];
        precision = new double[size];
        gain = new double[3][size];
    }

    /** The prior of the first slope, as what it adds over the span of the series. */
    void expectSlope(double sd) {
        slopeSd = sd;
    }

    /** @param excursion the variance that each sample has beyond its own */
    double logLikelihood(List<Break> breaks, double[] excursion, Scatter scatter) {
        for (Break at : breaks) {
            (at.kind() == Break.Kind.STEP ? stepVariance : kneeVariance)[at.first()] += at.variance();
        }
        double rho = scatter.correlation();
        double fresh = scatter.sd() * scatter.sd() * (1 - rho * rho);
        // The state is (level, slope, scatter), and pXY its covariance.
        double level = samples.value()[0];
        double slope = 0;
        double ripple = 0;
        double p00 = WIDE;
        double p01 = 0;
        double p02 = 0;
        double p11 = slopeSd * slopeSd;
        double p12 = 0;
        double p22 = scatter.sd() * scatter.sd();
        double sum = 0;
        double product = 1;
        for (int i = 0; i < elapsed.length; i++) {
            double dt = elapsed[i];
            p11 += kneeVariance[i];
            level += dt * slope;
            ripple *= rho;
            p00 += dt * (2 * p01 + dt * p11) + stepVariance[i];
            p01 += dt * p11;
            p02 = rho * (p02 + dt * p12);
            p12 *= rho;
            p22 = rho * rho * p22 + fresh;

            double m0 = p00 + p02;
            double m1 = p01 + p12;
            double m2 = p02 + p22;
            double weight = 1 / (m0 + m2 + samples.variance()[i] + excursion[i]);
            double surprise = samples.value()[i] - level - ripple;
            double k0 = m0 * weight;
            double k1 = m1 * weight;
            double k2 = m2 * weight;
            level += k0 * surprise;
            slope += k1 * surprise;
            ripple += k2 * surprise;
            p00 -= k0 * m0;
            p01 -= k0 * m1;
            p02 -= k0 * m2;
            p11 -= k1 * m1;
            p12 -= k1 * m2;
            p22 -= k2 * m2;
            innovation[i] = surprise;
            precision[i] = weight;
            gain[0][i] = k0;
            gain[1][i] = k1;
            gain[2][i] = k2;
            sum -= surprise * surprise * weight;
            // One logarithm for many samples, since it would cost more than all the rest.
            product *= weight;
            if (product > 1e200 || product < 1e-200) {
                sum += Math.log(product);
                product = 1;
            }
        }
        for (Break at : breaks) {
            stepVariance[at.first()] = 0;
            kneeVariance[at.first()] = 0;
        }
        return (sum + Math.log(product)) / 2;
    }

    Scan scan(List<Break> breaks, double[] excursion, Scatter scatter) {
        logLikelihood(breaks, excursion, scatter);
        int size = elapsed.length;
        var scan = new Scan(new Evidence(size), new Evidence(size), new Evidence(size));
        double rho = scatter.correlation();
        // r and n are the slope and the curvature in the state, from this sample on.
        double r0 = 0;
        double r1 = 0;
        double r2 = 0;
        double n00 = 0;
        double n01 = 0;
        double n02 = 0;
        double n11 = 0;
        double n12 = 0;
        double n22 = 0;
        for (int i = size - 1; i >= 0; i--) {
            double k0 = gain[0][i];
            double k1 = gain[1][i];
            double k2 = gain[2][i];
            double g0 = n00 * k0 + n01 * k1 + n02 * k2;
            double g1 = n01 * k0 + n11 * k1 + n12 * k2;
            double g2 = n02 * k0 + n12 * k1 + n22 * k2;
            double own = innovation[i] * precision[i] - (k0 * r0 + k1 * r1 + k2 * r2);
            double curvature = precision[i] + k0 * g0 + k1 * g1 + k2 * g2;
            r0 += own;
            r2 += own;
            n00 += curvature - 2 * g0;
            n01 -= g1;
            n02 += curvature - g0 - g2;
            n12 -= g1;
            n22 += curvature - 2 * g2;
            scan.excursion.score[i] = own;
            scan.excursion.information[i] = curvature;
            scan.step.score[i] = r0;
            scan.step.information[i] = n00;

            double dt = elapsed[i];
            r1 += dt * r0;
            r2 *= rho;
            n11 += dt * (2 * n01 + dt * n00);
            n01 += dt * n00;
            n12 = rho * (n12 + dt * n02);
            n02 *= rho;
            n22 *= rho * rho;
            scan.knee.score[i] = r1;
            scan.knee.information[i] = n11;
        }
        return scan;
    }
}
