package org.arcwise.circuit.notation;

/**
 * An element's impedance as a function of x = (sτ)^α, where τ and α are 1 if it has none. Their derivatives follow from
 * that by x, so a formula gives only that one and those by its other parameters.
 */
@FunctionalInterface
interface Formula {
    /** @param p the element's own parameters */
    void evaluate(Phasor x, double[] p, Result result);

    /** Takes a formula's results at one point. Every derivative is by a logarithm. */
    final class Result {
        /** The impedance, its derivative by x, and then that by each parameter. */
        final double[][] real;

        final double[][] imag;
        int point;

        Result(int parameters, int points) {
            real = new double[2 + parameters][points];
            imag = new double[2 + parameters][points];
        }

        Result is(Phasor z, Phasor byX) {
            return set(0, z).set(1, byX);
        }

        Result by(int parameter, Phasor slope) {
            return set(2 + parameter, slope);
        }

        /** For an impedance that is its first parameter times a shape. */
        Result sized(double size, Phasor shape, Phasor shapeByX) {
            return is(shape.times(size), shapeByX.times(size)).by(0, shape.times(size));
        }

        private Result set(int row, Phasor value) {
            real[row][point] = value.real();
            imag[row][point] = value.imag();
            return this;
        }
    }
}
