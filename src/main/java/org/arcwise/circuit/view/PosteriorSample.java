package org.arcwise.circuit.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitResult;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Enough draws of the parameters that vary for traces and pair plots.
 *
 * @param draws by parameter; each holds its chains one after another
 * @param correlation Spearman's, in the order of {@code names}: ranks do not depend on the scale of a parameter
 */
public record PosteriorSample(List<String> names, int chains, Map<String, double[]> draws, double[][] correlation) {
    private static final int DRAWS = 1200;

    public static PosteriorSample of(FitResult fit) {
        Draws thinned = fit.draws().thinned(DRAWS);
        List<String> names = ParameterDensity.varying(fit);
        Map<String, double[]> draws = new LinkedHashMap<>();
        names.forEach(name -> draws.put(name, thinned.column(name)));
        List<double[]> ranks = names.stream()
                .map(name -> new NaturalRanking().rank(fit.draws().column(name)))
                .toList();
        double[][] correlation = new double[names.size()][names.size()];
        for (int row = 0; row < correlation.length; row++) {
            for (int column = 0; column <= row; column++) {
                correlation[row][column] = new PearsonsCorrelation().correlation(ranks.get(row), ranks.get(column));
                correlation[column][row] = correlation[row][column];
            }
        }
        return new PosteriorSample(names, thinned.chains(), draws, correlation);
    }
}
