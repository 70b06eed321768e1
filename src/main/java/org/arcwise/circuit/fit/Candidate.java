package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.circuit.model.Column;
import org.arcwise.spectrum.Figures;
import org.jspecify.annotations.Nullable;

/** One number of arcs on trial. Its evidence is estimated afresh whenever its posterior is approximated better. */
final class Candidate {
    /** The log of the prior odds against each further arc. */
    private static final double ARC_PENALTY = 2.5;
    /** A circuit this close to the data is good enough whatever the evidence, since RQ arcs are themselves idealised. */
    private static final double NEGLIGIBLE_MISFIT = 0.0025;
    /** Its curve must also stay this near the better one at every point. */
    private static final double NEGLIGIBLE_GAP = 0.008;

    private static final double NOTABLE_CHANGE = 0.003;

    final int arcs;
    private final Problem problem;
    private final List<Mode> modes;
    final Residuals residuals;
    double logEvidence;

    private @Nullable Approximation approximation;

    Candidate(int arcs, Problem problem, List<Mode> modes) {
        this.arcs = arcs;
        this.problem = problem;
        this.modes = modes;
        residuals = Residuals.of(problem, List.of(modes.get(0).state()));
        logEvidence = modes.get(0).laplace().logEvidence();
    }

    Approximation approximate(long gradients, Reporter reporter) {
        Approximation soFar = approximation == null ? Approximation.sketch(problem, modes, reporter) : approximation;
        Approximation better = soFar.refined(gradients, reporter);
        approximation = better;
        logEvidence = better.weights().logMean();
        return better;
    }

    boolean isWellBehaved(long gradients, Reporter reporter) {
        Approximation trial = approximate(gradients, reporter);
        return trial.weights().isTrustworthy() && trial.rivals().isEmpty();
    }

    boolean describesData() {
        return Adequacy.of(problem, residuals).describesData();
    }

    boolean fitsClosely() {
        return residuals.typical() < NEGLIGIBLE_MISFIT;
    }

    boolean isCloseTo(Candidate better) {
        return fitsClosely() && residuals.largestGap(better.residuals) < NEGLIGIBLE_GAP;
    }

    /** In words, how the other candidate would change the two limits. */
    String limitsBeside(Candidate other) {
        List<String> differences = new ArrayList<>();
        for (String name : List.of("Rs", "Rtotal")) {
            double change = other.atMode(name) / atMode(name) - 1;
            if (Math.abs(change) > NOTABLE_CHANGE) {
                differences.add(
                        name + " would be " + Figures.percent(Math.abs(change)) + (change > 0 ? " higher" : " lower"));
            }
        }
        return differences.isEmpty() ? "Rs and Rtotal would hardly change" : Words.list(differences);
    }

    private double atMode(String name) {
        Column column = problem.model().columns().stream()
                .filter(c -> c.name().equals(name))
                .findFirst()
                .orElseThrow();
        return column.value().applyAsDouble(modes.get(0).state().values());
    }

    double score() {
        return logEvidence - ARC_PENALTY * arcs;
    }
}
