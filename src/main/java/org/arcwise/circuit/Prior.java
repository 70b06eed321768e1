package org.arcwise.circuit;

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
}
