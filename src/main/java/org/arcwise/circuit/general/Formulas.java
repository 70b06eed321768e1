package org.arcwise.circuit.general;

/** The elements' impedances and derivatives, in forms that neither overflow nor cancel at any frequency. */
final class Formulas {
    /** Below this ωτ the hyperbolic forms cancel, and their series is exact to 1e-12. */
    private static final double SERIES_BELOW = 1e-3;

    /** Taylor coefficients in u = sτ of tanh(√u)/√u, and of coth(√u)/√u − 1/u. */
    private static final double[] TANH_SERIES = {1, -1.0 / 3, 2.0 / 15, -17.0 / 315, 62.0 / 2835};

    private static final double[] COTH_SERIES = {1.0 / 3, -1.0 / 45, 2.0 / 945, -1.0 / 4725};

    private static final double SMALLEST = 1e-140;
    private static final double LARGEST = 1e140;

    private Formulas() {}

    /** size · s^power. */
    static void powerLaw(Axis axis, double size, double power, Phasors z) {
        double real = size * Math.cos(power * axis.angle());
        double imag = size * Math.sin(power * axis.angle());
        for (int i = 0; i < axis.size(); i++) {
            double modulus = power == 0 ? 1 : power == 1 ? axis.omega()[i] : Math.exp(power * axis.logOmega()[i]);
            z.set(i, real * modulus, imag * modulus);
        }
    }

    static void zarc(Axis axis, double ohm, double tauS, double exponent, Phasors z, Phasors[] slopes) {
        double cos = Math.cos(exponent * axis.angle());
        double sin = Math.sin(exponent * axis.angle());
        double logTau = Math.log(tauS);
        for (int i = 0; i < axis.size(); i++) {
            double logOmegaTau = axis.logOmega()[i] + logTau;
            double x = bounded(Math.exp(exponent * logOmegaTau));
            z.setReciprocal(i, 1 + x * cos, x * sin);
            // With h = Z/R and y = (sτ)^γ, the derivative by log y is −R y h².
            slopes[1].setProduct(i, z, -ohm * x * cos, -ohm * x * sin);
            slopes[1].setProduct(i, slopes[1], z.real[i], z.imag[i]);
            slopes[0].setProduct(i, slopes[1], exponent / tauS, 0);
            slopes[1].setProduct(i, slopes[1], logOmegaTau, axis.angle());
            z.setProduct(i, z, ohm, 0);
        }
    }

    static void gerischer(Axis axis, double ohm, double tauS, Phasors z, Phasors byTau) {
        double cos = Math.cos(axis.angle());
        double sin = Math.sin(axis.angle());
        for (int i = 0; i < axis.size(); i++) {
            double x = bounded(axis.omega()[i] * tauS);
            double real = 1 + x * cos;
            double imag = x * sin;
            double modulus = Math.sqrt(real * real + imag * imag);
            double rootReal = Math.sqrt((modulus + real) / 2);
            z.set(i, ohm * rootReal / modulus, -ohm * imag / (2 * rootReal) / modulus);
            byTau.setReciprocal(i, real, imag);
            byTau.setProduct(i, byTau, -x * cos / (2 * tauS), -x * sin / (2 * tauS));
            byTau.setProduct(i, byTau, z.real[i], z.imag[i]);
        }
    }

    /** With x = √(sτ) and t = tanh x or coth x, Z = R t/x and τ ∂Z/∂τ = R (1 − t² − t/x) / 2. */
    static void finiteDiffusion(Axis axis, double ohm, double tauS, boolean blocking, Phasors z, Phasors byTau) {
        double cos = Math.cos(axis.angle() / 2);
        double sin = Math.sin(axis.angle() / 2);
        for (int i = 0; i < axis.size(); i++) {
            double omegaTau = bounded(axis.omega()[i] * tauS);
            if (omegaTau < SERIES_BELOW) {
                diffusionSeries(i, omegaTau * (cos * cos - sin * sin), omegaTau * 2 * cos * sin, blocking, z, byTau);
            } else {
                double root = Math.sqrt(omegaTau);
                double real = 1;
                double imag = 0;
                if (root * cos < 20) {
                    double decay = (blocking ? -1 : 1) * Math.exp(-2 * root * cos);
                    double decayReal = decay * Math.cos(2 * root * sin);
                    double decayImag = -decay * Math.sin(2 * root * sin);
                    double norm = (1 + decayReal) * (1 + decayReal) + decayImag * decayImag;
                    real = (1 - decay * decay) / norm;
                    imag = -2 * decayImag / norm;
                }
                z.set(i, (real * cos + imag * sin) / root, (imag * cos - real * sin) / root);
                byTau.set(i, (1 - real * real + imag * imag - z.real[i]) / 2, (-2 * real * imag - z.imag[i]) / 2);
            }
            z.setProduct(i, z, ohm, 0);
            byTau.setProduct(i, byTau, ohm / tauS, 0);
        }
    }

    /** Leaves Z/R, and its derivative by log τ. */
    private static void diffusionSeries(
            int i, double real, double imag, boolean blocking, Phasors z, Phasors byLogTau) {
        double[] series = blocking ? COTH_SERIES : TANH_SERIES;
        z.set(i, 0, 0);
        byLogTau.set(i, 0, 0);
        for (int order = series.length - 1; order >= 0; order--) {
            z.setProduct(i, z, real, imag);
            z.real[i] += series[order];
            byLogTau.setProduct(i, byLogTau, real, imag);
            byLogTau.real[i] += order * series[order];
        }
        if (blocking) {
            double norm = real * real + imag * imag;
            z.set(i, z.real[i] + real / norm, z.imag[i] - imag / norm);
            byLogTau.set(i, byLogTau.real[i] - real / norm, byLogTau.imag[i] + imag / norm);
        }
    }

    private static double bounded(double omegaTau) {
        return Math.max(SMALLEST, Math.min(LARGEST, omegaTau));
    }
}
