package org.arcwise.circuit.notation;

/**
 * The response of a uniform line, as diffusion and porous electrodes have it, in forms that neither overflow nor cancel.
 *
 * @param slope the value's derivative by log u
 */
record Line(Phasor value, Phasor slope) {
    /** Below this |u|² the hyperbolic forms cancel, and their series is exact to 1e-12. */
    private static final double SERIES_BELOW = 1e-6;

    private static final double[] TANH_SERIES = {1, -1.0 / 3, 2.0 / 15, -17.0 / 315, 62.0 / 2835};
    private static final double[] COTH_SERIES = {1.0 / 3, -1.0 / 45, 2.0 / 945, -1.0 / 4725};

    /** tanh(√u) / √u. */
    static Line shorted(Phasor u) {
        return u.norm() < SERIES_BELOW ? series(TANH_SERIES, u) : hyperbolic(u, 1);
    }

    /** coth(√u) / √u. */
    static Line blocked(Phasor u) {
        if (u.norm() >= SERIES_BELOW) {
            return hyperbolic(u, -1);
        }
        Line rest = series(COTH_SERIES, u);
        return new Line(
                rest.value.plus(u.inverse()), rest.slope.plus(u.inverse().times(-1)));
    }

    /** 1 / (√u sinh √u), given the blocked line at the same u. */
    static Line across(Phasor u, Line blocked) {
        Phasor decay = u.sqrt().decay();
        Phasor value = blocked.value
                .times(decay.times(2))
                .times(decay.times(decay).plus(1).inverse());
        return new Line(value, value.times(u.times(blocked.value).plus(1)).times(-0.5));
    }

    private static Line hyperbolic(Phasor u, int sign) {
        Phasor root = u.sqrt();
        Phasor decay = root.times(2).decay().times(sign);
        Phasor ratio = decay.times(-1).plus(1).times(decay.plus(1).inverse());
        Phasor value = ratio.times(root.inverse());
        return new Line(value, ratio.times(ratio).plus(-1).plus(value).times(-0.5));
    }

    private static Line series(double[] coefficients, Phasor u) {
        Phasor value = Phasor.ZERO;
        Phasor slope = Phasor.ZERO;
        for (int order = coefficients.length - 1; order >= 0; order--) {
            value = value.times(u).plus(coefficients[order]);
            slope = slope.times(u).plus(order * coefficients[order]);
        }
        return new Line(value, slope);
    }
}
