package org.arcwise.circuit;

import static java.util.Objects.requireNonNull;

import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A prior as the user states it: lognormal by {@code mu} and {@code sigma}, beta by {@code alpha} and {@code beta},
 * either of them by {@code mean} and {@code sd}, or a fixed {@code value}.
 */
public record Prior(
        Distribution distribution,
        @Nullable Double mu,
        @Nullable Double sigma,
        @Nullable Double alpha,
        @Nullable Double beta,
        @Nullable Double mean,
        @Nullable Double sd,
        @Nullable Double value) {

    public enum Distribution {
        LOGNORMAL,
        BETA,
        FIXED
    }

    public static Prior lognormal(double mu, double sigma) {
        return new Prior(Distribution.LOGNORMAL, mu, sigma, null, null, null, null, null);
    }

    public static Prior beta(double alpha, double beta) {
        return new Prior(Distribution.BETA, null, null, alpha, beta, null, null, null);
    }

    public static Prior fixed(double value) {
        return new Prior(Distribution.FIXED, null, null, null, null, null, null, value);
    }

    public static Prior byMoments(Distribution distribution, double mean, double sd) {
        return new Prior(distribution, null, null, null, null, mean, sd, null);
    }

    static Prior of(PriorDensity density) {
        if (density instanceof PriorDensity.Lognormal lognormal) {
            return lognormal(lognormal.mu(), lognormal.sigma());
        }
        var beta = (PriorDensity.BetaDensity) density;
        return beta(beta.alpha(), beta.beta());
    }

    /** Of a resolved prior that is not fixed. */
    PriorDensity density() {
        return distribution == Distribution.BETA
                ? PriorDensity.beta(requireNonNull(alpha), requireNonNull(beta))
                : PriorDensity.lognormal(requireNonNull(mu), requireNonNull(sigma));
    }

    /**
     * The same prior in its distribution's own terms, checked.
     *
     * @param name of the parameter, for the error
     */
    public Prior resolved(String name) {
        if (distribution == null) {
            throw invalid(name, "needs a distribution: lognormal, beta or fixed");
        }
        if (distribution == Distribution.FIXED) {
            if (value == null || !Double.isFinite(value)) {
                throw invalid(name, "is fixed, so it needs a value");
            }
            return fixed(value);
        }
        if (mean == null && sd == null) {
            return checked(name);
        }
        if (mu != null || sigma != null || alpha != null || beta != null) {
            throw invalid(name, "is stated twice. Give either mean and sd or the distribution's own two numbers");
        }
        if (mean == null || sd == null || !(mean > 0 && sd > 0)) {
            throw invalid(name, "needs both a mean and an sd above 0");
        }
        if (distribution == Distribution.LOGNORMAL) {
            double logVariance = Math.log1p(sd * sd / (mean * mean));
            return lognormal(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance))
                    .checked(name);
        }
        double concentration = mean * (1 - mean) / (sd * sd) - 1;
        if (!(concentration > 0)) {
            throw invalid(name, "needs a mean between 0 and 1, and an sd below √(mean · (1 − mean))");
        }
        return beta(mean * concentration, (1 - mean) * concentration).checked(name);
    }

    private Prior checked(String name) {
        if (distribution == Distribution.LOGNORMAL) {
            if (mu == null || sigma == null || !(Math.abs(mu) <= 100 && sigma >= 1e-6 && sigma <= 20)) {
                throw invalid(
                        name,
                        "needs mu (the mean of the natural logarithm, within ±100) and sigma (0.000001 to 20), or mean and sd");
            }
            return lognormal(mu, sigma);
        }
        if (alpha == null || beta == null || !(Math.min(alpha, beta) >= 0.01 && Math.max(alpha, beta) <= 1e9)) {
            throw invalid(name, "needs alpha and beta (each 0.01 to 10⁹), or mean and sd");
        }
        return beta(alpha, beta);
    }

    private static InvalidInputException invalid(String name, String fault) {
        return new InvalidInputException("The prior of " + name + " " + fault + ".");
    }
}
