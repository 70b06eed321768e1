package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arcwise.circuit.FitDetails.ArcCandidate;

/**
 * The circuit to fit, with its variational posterior. Where the request leaves the number of arcs open, it is chosen by
 * the evidence.
 *
 * @param comparison empty when there was nothing to choose
 */
record ArcChoice(Approximation approximation, List<ArcCandidate> comparison, List<String> warnings) {
    /** Prior odds against each further arc, as a logarithm: one in twelve. */
    private static final double ARC_PENALTY = 2.5;
    /** Candidates whose rough score is within this of the best get a variational fit and a better estimate. */
    private static final double CONTENTION = 8;

    private static final double CLOSE_PROBABILITY = 0.1;
    private static final int FULL_EFFORT = 3;

    private static final class Candidate {
        final int arcs;
        final Problem problem;
        final List<Mode> modes;
        final double misfit;

        @org.jspecify.annotations.Nullable
        Approximation sketch;

        Candidate(Task task, int arcs, Reporter reporter) {
            this.arcs = arcs;
            problem = task.problem(arcs);
            modes = ModeSearch.find(problem, reporter::tick);
            misfit = Residuals.of(problem, List.of(modes.get(0).state())).typical();
        }

        Approximation sketch(Reporter reporter) {
            if (sketch == null) {
                sketch = Approximation.sketch(problem, modes, reporter);
            }
            return sketch;
        }

        double logEvidence() {
            return sketch == null ? modes.get(0).laplace().logEvidence() : sketch.logEvidence();
        }

        double score() {
            return logEvidence() - ARC_PENALTY * arcs;
        }
    }

    static ArcChoice of(Task task, boolean refine, Reporter reporter) {
        Integer fewest = task.fewestArcs();
        if (fewest == null || task.request().arcs() != null) {
            reporter.begin("finding starting values", 0.15);
            Problem problem = task.problem(fewest);
            List<Mode> modes = ModeSearch.find(problem, reporter::tick);
            reporter.begin("optimising", refine ? 0.8 : 0.1);
            Approximation sketch = Approximation.sketch(problem, modes, reporter);
            return new ArcChoice(refine ? sketch.refined(FULL_EFFORT, reporter) : sketch, List.of(), List.of());
        }
        reporter.begin("choosing the number of arcs", refine ? 0.6 : 0.25);
        List<Candidate> candidates = new ArrayList<>();
        for (int arcs = fewest;
                arcs <= task.mostArcs() && (candidates.isEmpty() || arcs <= best(candidates).arcs + 2);
                arcs++) {
            candidates.add(new Candidate(task, arcs, reporter));
        }
        double least = best(candidates).score() - CONTENTION;
        candidates.stream()
                .filter(candidate -> candidate.score() > least)
                .toList()
                .forEach(candidate -> candidate.sketch(reporter));
        Candidate chosen = best(candidates);
        double total = candidates.stream()
                .mapToDouble(candidate -> Math.exp(candidate.score() - chosen.score()))
                .sum();
        List<ArcCandidate> comparison = candidates.stream()
                .map(c -> new ArcCandidate(
                        c.arcs, c.logEvidence(), Math.exp(c.score() - chosen.score()) / total, 100 * c.misfit))
                .toList();
        List<String> warnings = comparison.stream()
                .filter(other -> other.arcs() != chosen.arcs && other.probability() > CLOSE_PROBABILITY)
                .map(other -> "The choice of " + chosen.arcs + " arcs is close: " + other.arcs()
                        + " have a probability of " + Words.percent(other.probability()) + ". Fit both and compare.")
                .toList();
        Approximation sketch = chosen.sketch(reporter);
        return new ArcChoice(refine ? sketch.refined(FULL_EFFORT, reporter) : sketch, comparison, warnings);
    }

    private static Candidate best(List<Candidate> candidates) {
        return candidates.stream()
                .max(Comparator.comparingDouble(Candidate::score))
                .orElseThrow();
    }
}
