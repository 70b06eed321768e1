package org.arcwise.circuit.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.notation.Kind;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What was believed of a parameter before and after the spectrum.
 *
 * @param prior absent for a parameter that is computed from others, such as Rp
 */
public record ParameterDensity(
        String name, DensityCurve posterior, @Nullable DensityCurve prior) {
    /** For each parameter that is not fixed. */
    public static List<ParameterDensity> of(FitResult fit) {
        return varying(fit).stream().map(name -> of(fit, name)).toList();
    }

    static List<String> varying(FitResult fit) {
        return fit.parameters().entrySet().stream()
                .filter(entry -> entry.getValue().q975() > entry.getValue().q025())
                .map(entry -> entry.getKey())
                .toList();
    }

    private static ParameterDensity of(FitResult fit, String name) {
        double[] draws = fit.draws().column(name);
        Kind kind = requireNonNull(fit.parameters().get(name)).quantity().kind();
        DensityCurve posterior;
        if (StatUtils.min(draws) <= 0) {
            posterior = DensityCurve.smoothed(draws, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        } else if (kind == Kind.EXPONENT) {
            posterior = DensityCurve.smoothed(draws, 0, 1);
        } else {
            posterior = DensityCurve.ofPositive(draws);
        }
        Prior prior = fit.details().priors().get(name);
        return new ParameterDensity(name, posterior, prior == null ? null : curveOf(prior, posterior.value()));
    }

    private static @Nullable DensityCurve curveOf(Prior prior, double[] alsoAt) {
        return switch (prior.distribution()) {
            case LOGNORMAL ->
                DensityCurve.of(
                        new LogNormalDistribution(requireNonNull(prior.mu()), requireNonNull(prior.sigma())), alsoAt);
            case BETA ->
                DensityCurve.of(
                        new BetaDistribution(requireNonNull(prior.alpha()), requireNonNull(prior.beta())), alsoAt);
            case FIXED -> null;
        };
    }
}
