package org.arcwise.circuit.model;

import org.hipparchus.special.Beta;

/** A lognormal or beta prior as a normalised density. It is handed the value's logarithm too, which callers have already. */
public sealed interface PriorDensity {
    static PriorDensity lognormal(double mu, double sigma) {
        return new Lognormal(mu, sigma, 1 / (sigma * sigma), -Math.log(sigma * Math.sqrt(2 * Math.PI)));
    }

    static PriorDensity beta(double alpha, double beta) {
        return new BetaDensity(alpha, beta, -Beta.logBeta(alpha, beta));
    }

    double logDensity(double value, double logValue);

    double slope(double value, double logValue);

    /** A central value. */
    double typical();

    /** The sd of the logarithm, or about that. */
    double relativeSd();

    record Lognormal(double mu, double sigma, double precision, double logNormaliser) implements PriorDensity {
        @Override
        public double logDensity(double value, double logValue) {
            return logNormaliser - logValue - precision * (logValue - mu) * (logValue - mu) / 2;
        }

        @Override
        public double slope(double value, double logValue) {
            return -(1 + precision * (logValue - mu)) / value;
        }

        @Override
        public double typical() {
            return Math.exp(mu);
        }

        @Override
        public double relativeSd() {
            return sigma;
        }
    }

    record BetaDensity(double alpha, double beta, double logNormaliser) implements PriorDensity {
        @Override
        public double logDensity(double value, double logValue) {
            return logNormaliser + (alpha - 1) * logValue + (beta == 1 ? 0 : (beta - 1) * Math.log(1 - value));
        }

        @Override
        public double slope(double value, double logValue) {
            return (alpha - 1) / value - (beta == 1 ? 0 : (beta - 1) / (1 - value));
        }

        @Override
        public double typical() {
            return alpha / (alpha + beta);
        }

        @Override
        public double relativeSd() {
            return Math.sqrt(beta / (alpha * (alpha + beta + 1)));
        }
    }
}
