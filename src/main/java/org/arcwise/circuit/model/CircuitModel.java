package org.arcwise.circuit.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.arcwise.circuit.Prior;

/**
 * A circuit set up for one spectrum: all that noise models, mode search, VB, MCMC and warnings need to know of it.
 * Every array of values holds all parameters, fixed ones too, in SI units and in the order of {@link #parameters}.
 */
public interface CircuitModel {
    List<Parameter> parameters();

    /**
     * What is reported, in the order shown. The names Rs, Rp and Rtotal mean the high-frequency limit, the polarisation
     * resistance and the low-frequency limit.
     */
    List<Column> columns();

    Response response(double[] frequencyHz);

    /** Rough values, the most promising first. Each is refined by robust least squares, in under a millisecond. */
    List<double[]> starts(RandomGenerator random);

    /** Further starts made from the best optimum so far, such as by moving one block. Asked again while they help. */
    default List<double[]> variations(double[] best, RandomGenerator random) {
        return List.of();
    }

    /**
     * Puts interchangeable blocks in order of time constant. Inference moves freely across the places where two
     * blocks swap; priors and columns see the ordered values. Called for every gradient.
     *
     * @param source arrives as 0, 1, 2, …; leaves with, for each parameter, the position of the value that takes its name
     * @return false if the blocks are out of order and cannot be swapped
     */
    default boolean order(double[] values, int[] source) {
        return true;
    }

    default List<Relaxation> relaxations() {
        return List.of();
    }

    /**
     * The columns that no spectrum can give, because the circuit has more parameters than its impedance shows.
     *
     * @param known the parameters that are fixed or have a stated prior
     */
    default List<String> redundantColumns(Set<String> known) {
        return List.of();
    }

    /** Priors that the model applies itself, because they are stated on a column that is not a parameter. */
    default Map<String, Prior> restatedPriors() {
        return Map.of();
    }

    /** The log density that {@link #restatedPriors} put on the ordered values; its derivative is added to the gradient. */
    default double restatedLogPrior(double[] values, double[] gradient) {
        return 0;
    }
}
