package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arcwise.circuit.FitDetails.ArcCandidate;
import org.jspecify.annotations.Nullable;

/**
 * The circuit to fit, with its variational posterior. Where the request leaves the number of arcs open, the evidence
 * chooses it; but an arc that the data support weakly and cannot place is left out.
 *
 * @param comparison empty when there was nothing to choose
 */
record ArcChoice(Approximation approximation, List<ArcCandidate> comparison, List<String> warnings) {
    /** The log of the prior odds against each further arc. */
    private static final double ARC_PENALTY = 2.5;
    /** Candidates whose rough score is within this of the best get a variational fit and a better estimate. */
    private static final double CONTENTION = 6;
    /** The most log evidence that is given up for a posterior that can be trusted. */
    private static final double MAX_SACRIFICE = 15;
    /** The gradients in which a candidate must prove its posterior tractable. */
    private static final long TRIAL_GRADIENTS = 110_000;

    private static final double CLOSE_PROBABILITY = 0.1;

    private static final class Candidate {
        final int arcs;
        final Problem problem;
        final List<Mode> modes;
        final Residuals residuals;
        double logEvidence;

        @Nullable
        Approximation approximation;

        Candidate(Task task, int arcs, Reporter reporter) {
            this.arcs = arcs;
            problem = task.problem(arcs);
            modes = ModeSearch.find(problem, reporter::tick);
            residuals = Residuals.of(problem, List.of(modes.get(0).state()));
            logEvidence = modes.get(0).laplace().logEvidence();
        }

        Approximation approximate(long gradients, Reporter reporter) {
            Approximation soFar =
                    approximation == null ? Approximation.sketch(problem, modes, reporter) : approximation;
            Approximation better = soFar.refined(gradients, reporter);
            approximation = better;
            logEvidence = better.weights().logMean();
            return better;
        }

        boolean isWellBehaved(Reporter reporter) {
            Approximation trial = approximate(TRIAL_GRADIENTS, reporter);
            return trial.weights().isTrustworthy() && trial.rivals().isEmpty();
        }

        double score() {
            return logEvidence - ARC_PENALTY * arcs;
        }
    }

    static ArcChoice of(Task task, Reporter reporter) {
        Integer fewest = task.fewestArcs();
        if (fewest == null || task.request().arcs() != null) {
            reporter.begin("finding starting values", 0.1);
            Problem problem = task.problem(fewest);
            List<Mode> modes = ModeSearch.find(problem, reporter::tick);
            reporter.begin("optimising", 0.15);
            return new ArcChoice(Approximation.sketch(problem, modes, reporter), List.of(), List.of());
        }
        reporter.begin("choosing the number of arcs", 0.4);
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(task, fewest, reporter)));
        for (int arcs = fewest + 1; arcs <= Math.min(task.mostArcs(), best(candidates).arcs + 2); arcs++) {
            candidates.add(new Candidate(task, arcs, reporter));
        }
        double least = best(candidates).score() - CONTENTION;
        candidates.stream()
                .filter(candidate -> candidate.score() > least)
                .toList()
                .forEach(candidate -> candidate.approximate(0, reporter));
        Candidate chosen = choose(candidates, reporter);
        Approximation approximation = chosen.approximate(0, reporter);
        List<ArcCandidate> comparison = compare(candidates);
        return new ArcChoice(approximation, comparison, warnings(comparison, chosen.arcs));
    }

    private static Candidate choose(List<Candidate> candidates, Reporter reporter) {
        Candidate favourite = best(candidates);
        if (favourite.isWellBehaved(reporter)) {
            return favourite;
        }
        return candidates.stream()
                .filter(simpler ->
                        simpler.arcs < favourite.arcs && simpler.logEvidence > favourite.logEvidence - MAX_SACRIFICE)
                .sorted(Comparator.comparingInt(simpler -> -simpler.arcs))
                .filter(simpler ->
                        Adequacy.of(simpler.problem, simpler.residuals).describesData()
                                && simpler.isWellBehaved(reporter))
                .findFirst()
                .orElse(favourite);
    }

    private static Candidate best(List<Candidate> candidates) {
        return candidates.stream()
                .max(Comparator.comparingDouble(Candidate::score))
                .orElseThrow();
    }

    private static List<ArcCandidate> compare(List<Candidate> candidates) {
        double top = best(candidates).score();
        double total = candidates.stream()
                .mapToDouble(candidate -> Math.exp(candidate.score() - top))
                .sum();
        return candidates.stream()
                .map(c -> new ArcCandidate(
                        c.arcs, c.logEvidence, Math.exp(c.score() - top) / total, 100 * c.residuals.typical()))
                .toList();
    }

    private static List<String> warnings(List<ArcCandidate> comparison, int chosen) {
        ArcCandidate other = comparison.stream()
                .filter(candidate -> candidate.arcs() != chosen)
                .max(Comparator.comparingDouble(ArcCandidate::probability))
                .orElse(null);
        if (other == null || other.probability() < CLOSE_PROBABILITY) {
            return List.of();
        }
        if (other.arcs() > chosen && other.probability() > 0.5) {
            return List.of("The data hint at " + arcs(other.arcs()) + " but cannot place them all, so the fit has "
                    + arcs(chosen) + ", and one may stand for two processes. To see more, ask for " + arcs(other.arcs())
                    + " with MCMC.");
        }
        return List.of("The number of arcs is a close call: the fit has " + arcs(chosen) + ", and the probability of "
                + arcs(other.arcs()) + " is " + Words.percent(other.probability())
                + ". Totals depend on the choice less than single arcs do. Fit both and compare.");
    }

    private static String arcs(int count) {
        return count == 1 ? "1 arc" : count + " arcs";
    }
}
