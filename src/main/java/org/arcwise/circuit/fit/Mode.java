package org.arcwise.circuit.fit;

import org.arcwise.inference.Bend;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.Laplace;

/** A local maximum of the posterior, in coordinates that suit it. */
record Mode(Posterior posterior, Laplace laplace) {
    State state() {
        return posterior.state(laplace.shape().centre());
    }

    /** The impedance bends most with time constants and exponents. The noise only sets widths. */
    Bend.Hints hints() {
        Coordinates coordinates = posterior.coordinates();
        double[] values = state().values();
        coordinates.toValues(laplace.shape().centre(), values);
        double[] sensitivity = new double[coordinates.dimension()];
        for (int k = 0; k < sensitivity.length; k++) {
            double perRelativeChange = switch (coordinates.kind(k)) {
                case AMPLITUDE -> 0.3;
                case SCALE -> 1;
                case FRACTION -> 4;
            };
            sensitivity[k] = perRelativeChange * Math.abs(coordinates.slope(k) / values[coordinates.parameter(k)]);
        }
        return new Bend.Hints(sensitivity, posterior.dimension() - sensitivity.length);
    }

    /**
     * How far another mode's circuit lies from the centre of a shape in this mode's coordinates, in the sd of the one
     * value that differs most.
     */
    double separation(Ellipsoid shape, Mode other) {
        double[] centre = posterior.position(posterior.state(shape.centre()));
        double[] position = posterior.position(other.state());
        double largest = 0;
        for (int k = 0; k < posterior.coordinates().dimension(); k++) {
            largest = Math.max(largest, Math.abs(position[k] - centre[k]) / shape.sd(k));
        }
        return largest;
    }
}
