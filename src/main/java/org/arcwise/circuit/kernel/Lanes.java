package org.arcwise.circuit.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector width, and sums across it. The API's own {@code reduceLanes} and {@code EXP} round differently
 * before and after the JIT compiles them, which would break "same seed, same result", so the kernels use neither.
 */
final class Lanes {
    /** At most four lanes: with eight, sums round differently, and a seed would give other draws on an AVX-512 machine. */
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 4 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_PREFERRED;

    static final int COUNT = SPECIES.length();

    private Lanes() {}

    static double sum(double[] stored, int offset) {
        double even = 0;
        double odd = 0;
        for (int lane = 0; lane < COUNT; lane += 2) {
            even += stored[offset + lane];
            odd += stored[offset + lane + 1];
        }
        return even + odd;
    }
}
