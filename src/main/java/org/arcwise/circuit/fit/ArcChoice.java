package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arcwise.circuit.FitDetails.ArcCandidate;
import org.arcwise.circuit.model.Column;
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
    /** Log evidence that is readily given up for a tractable posterior... */
    private static final double SMALL_SACRIFICE = 6;
    /** ...and the most that is given up when the better circuit cannot be approximated at all. */
    private static final double MAX_SACRIFICE = 20;
    /** A circuit this close to the data is good enough whatever the evidence, since RQ arcs are themselves idealised. */
    private static final double NEGLIGIBLE_MISFIT = 0.0025;
    /** Its curve must also stay this near the better one at every point. */
    private static final double NEGLIGIBLE_GAP = 0.008;

    /** So many arcs usually stand in for a tail or a skewed arc, and any count that describes the data will do instead. */
    private static final int SELDOM_RESOLVED_ARCS = 5;

    private static final double NOTABLE_CHANGE = 0.003;
    /** The gradients in which a candidate must prove tractable when a simpler one is waiting. */
    private static final long TRIAL_GRADIENTS = 45_000;

    /** Well short of the full effort, so that a count which passes does so on a repeat of the spectrum too. */
    private static final long STURDY_GRADIENTS = 110_000;

    private static final double CLOSE_PROBABILITY = 0.1;

    private record Trial(Candidate candidate, long gradients) {}

    private static final class Candidate {
        final int arcs;
        final Problem problem;
        final List<Mode> modes;
        final Residuals residuals;
        double logEvidence;

        @Nullable
        Approximation approximation;

        Candidate(int arcs, Problem problem, List<Mode> modes) {
            this.arcs = arcs;
            this.problem = problem;
            this.modes = modes;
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

        boolean isWellBehaved(long gradients, Reporter reporter) {
            Approximation trial = approximate(gradients, reporter);
            return trial.weights().isTrustworthy() && trial.rivals().isEmpty();
        }

        boolean isCloseTo(Candidate better) {
            return residuals.typical() < NEGLIGIBLE_MISFIT && residuals.largestGap(better.residuals) < NEGLIGIBLE_GAP;
        }

        /** In words, how the other candidate would change the two limits. */
        String limitsBeside(Candidate other) {
            List<String> differences = new ArrayList<>();
            for (String name : List.of("Rs", "Rtotal")) {
                double change = other.atMode(name) / atMode(name) - 1;
                if (Math.abs(change) > NOTABLE_CHANGE) {
                    differences.add(name + " would be " + Words.percent(Math.abs(change))
                            + (change > 0 ? " higher" : " lower"));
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

    static ArcChoice of(Task task, Reporter reporter) {
        Integer fewest = task.fewestArcs();
        if (fewest == null || task.request().arcs() != null) {
            reporter.begin("finding starting values", 0.1);
            Problem problem = task.problem(fewest);
            List<Mode> modes = ModeSearch.find(problem, reporter::tick);
            if (modes.isEmpty()) {
                throw ModeSearch.noSolution();
            }
            reporter.begin("optimising", 0.15);
            return new ArcChoice(Approximation.sketch(problem, modes, reporter), List.of(), List.of());
        }
        reporter.begin("choosing the number of arcs", 0.4);
        List<Candidate> candidates = candidates(task, fewest, reporter);
        double least = best(candidates).score() - CONTENTION;
        candidates.stream()
                .filter(candidate -> candidate.score() > least)
                .toList()
                .forEach(candidate -> candidate.approximate(0, reporter));
        Candidate chosen = choose(candidates, reporter);
        Approximation approximation = chosen.approximate(0, reporter);
        List<ArcCandidate> comparison = compare(candidates);
        return new ArcChoice(approximation, comparison, warnings(candidates, chosen));
    }

    /** Goes two counts beyond the best, since the evidence can dip before it peaks. */
    private static List<Candidate> candidates(Task task, int fewest, Reporter reporter) {
        List<Candidate> candidates = new ArrayList<>();
        for (int arcs = fewest;
                arcs <= task.mostArcs() && (candidates.isEmpty() || arcs <= best(candidates).arcs + 2);
                arcs++) {
            Problem problem = task.problem(arcs);
            List<Mode> modes = ModeSearch.find(problem, reporter::tick);
            if (!modes.isEmpty()) {
                candidates.add(new Candidate(arcs, problem, modes));
            }
        }
        if (candidates.isEmpty()) {
            throw ModeSearch.noSolution();
        }
        return candidates;
    }

    private static Candidate choose(List<Candidate> candidates, Reporter reporter) {
        Candidate favourite = best(candidates);
        List<Candidate> nearlyAsGood = simpler(
                candidates,
                favourite,
                c -> c.logEvidence > favourite.logEvidence - SMALL_SACRIFICE || c.isCloseTo(favourite));
        // A short trial of each first, so that no long one is spent while a short one would do.
        Stream<Trial> quick =
                Stream.concat(Stream.of(favourite), nearlyAsGood.stream()).map(c -> new Trial(c, TRIAL_GRADIENTS));
        Candidate simplest = nearlyAsGood.isEmpty() ? favourite : nearlyAsGood.get(nearlyAsGood.size() - 1);
        List<Candidate> lastResorts = simpler(
                candidates,
                simplest,
                c -> c.logEvidence > simplest.logEvidence - MAX_SACRIFICE
                        || c.residuals.typical() < NEGLIGIBLE_MISFIT
                        || favourite.arcs >= SELDOM_RESOLVED_ARCS);
        // At the limit of the effort, so many arcs pass or fail by luck, and a series that took them would be half
        // unreliable.
        Stream<Trial> sturdy = Stream.concat(Stream.of(simplest), lastResorts.stream())
                .filter(c -> favourite.arcs >= SELDOM_RESOLVED_ARCS && c.arcs < SELDOM_RESOLVED_ARCS)
                .map(c -> new Trial(c, STURDY_GRADIENTS));
        Stream<Trial> thorough =
                Stream.concat(Stream.of(simplest), lastResorts.stream()).map(c -> new Trial(c, VbMethod.MAX_GRADIENTS));
        for (Trial trial : Stream.concat(quick, Stream.concat(sturdy, thorough)).toList()) {
            if (trial.candidate.isWellBehaved(trial.gradients, reporter)) {
                return trial.candidate;
            }
        }
        return simplest;
    }

    /** Those with fewer arcs that describe the data and give up little, the most arcs first. */
    private static List<Candidate> simpler(
            List<Candidate> candidates, Candidate favourite, Predicate<Candidate> acceptable) {
        return candidates.stream()
                .filter(c -> c.arcs < favourite.arcs)
                .filter(acceptable)
                .filter(c -> Adequacy.of(c.problem, c.residuals).describesData())
                .sorted(Comparator.comparingInt(c -> -c.arcs))
                .toList();
    }

    private static Candidate best(List<Candidate> candidates) {
        return candidates.stream()
                .max(Comparator.comparingDouble(Candidate::score))
                .orElseThrow();
    }

    private static double probability(Candidate candidate, List<Candidate> candidates) {
        return 1
                / candidates.stream()
                        .mapToDouble(other -> Math.exp(other.score() - candidate.score()))
                        .sum();
    }

    private static List<ArcCandidate> compare(List<Candidate> candidates) {
        return candidates.stream()
                .map(c -> new ArcCandidate(
                        c.arcs,
                        c.logEvidence,
                        probability(c, candidates),
                        100 * c.residuals.typical(),
                        Adequacy.of(c.problem, c.residuals).describesData()))
                .toList();
    }

    private static List<String> warnings(List<Candidate> candidates, Candidate chosen) {
        Candidate other = candidates.stream()
                .filter(candidate -> candidate.arcs != chosen.arcs)
                .max(Comparator.comparingDouble(Candidate::score))
                .orElse(null);
        if (other == null || probability(other, candidates) < CLOSE_PROBABILITY) {
            return List.of();
        }
        String effect = " With " + arcs(other.arcs) + ", " + chosen.limitsBeside(other) + ". ";
        if (other.arcs > chosen.arcs && other.score() > chosen.score()) {
            return List.of("The data hint at " + arcs(other.arcs) + " but cannot place them all, so the fit has "
                    + arcs(chosen.arcs) + ", and one may stand for two processes." + effect + "To see more, ask for "
                    + arcs(other.arcs) + " with MCMC.");
        }
        return List.of("The number of arcs is a close call: the fit has " + arcs(chosen.arcs)
                + ", and the probability of " + arcs(other.arcs) + " is "
                + Words.percent(probability(other, candidates)) + "." + effect + "Fit both and compare.");
    }

    private static String arcs(int count) {
        return count == 1 ? "1 arc" : count + " arcs";
    }
}
