package org.arcwise.circuit.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arcwise.circuit.FitDetails.ArcCandidate;
import org.arcwise.circuit.FitRequest;
import org.arcwise.spectrum.Figures;

/**
 * The circuit to fit, with its variational posterior. Where the request leaves the number of arcs open, the evidence
 * chooses it; but an arc that the data support weakly and cannot place is left out.
 *
 * @param comparison empty when there was nothing to choose
 */
record ArcChoice(Approximation approximation, List<ArcCandidate> comparison, List<String> warnings) {
    /** Candidates whose rough score is within this of the best get a variational fit and a better estimate. */
    private static final double CONTENTION = 6;
    /** Log evidence that is readily given up for a tractable posterior... */
    private static final double SMALL_SACRIFICE = 6;
    /** ...and the most that is given up when the better circuit cannot be approximated at all. */
    private static final double MAX_SACRIFICE = 20;

    /** So many arcs usually stand in for a tail or a skewed arc, and any count that describes the data will do instead. */
    private static final int SELDOM_RESOLVED_ARCS = 5;

    /** The gradients in which a candidate must prove tractable when a simpler one is waiting. */
    private static final long TRIAL_GRADIENTS = 45_000;

    /** Well short of the full effort, so that a count which passes does so on a repeat of the spectrum too. */
    private static final long STURDY_GRADIENTS = 110_000;

    private static final double CLOSE_PROBABILITY = 0.1;

    private record Trial(Candidate candidate, long gradients) {}

    static ArcChoice of(Task task, Reporter reporter) {
        Integer fewest = task.fewestArcs();
        if (fewest == null || task.request().arcs() != null) {
            return new ArcChoice(sketch(task.problem(fewest), reporter), List.of(), List.of());
        }
        reporter.begin("choosing the number of arcs", 0.4);
        // A borderline trial passes or fails by its draws, and a new seed must not change the circuit.
        List<Candidate> candidates = candidates(task.withDefaultSeed(), fewest, reporter);
        double least = best(candidates).score() - CONTENTION;
        candidates.stream()
                .filter(candidate -> candidate.score() > least)
                .toList()
                .forEach(candidate -> candidate.approximate(0, reporter));
        Candidate chosen = choose(candidates, reporter);
        Approximation tried = chosen.approximate(0, reporter);
        Approximation approximation =
                task.seed() == FitRequest.DEFAULT_SEED ? tried : sketch(task.problem(chosen.arcs), reporter);
        List<ArcCandidate> comparison = compare(candidates);
        return new ArcChoice(approximation, comparison, warnings(candidates, chosen));
    }

    private static Approximation sketch(Problem problem, Reporter reporter) {
        reporter.begin("finding starting values", 0.1);
        List<Mode> modes = ModeSearch.find(problem, reporter::tick);
        if (modes.isEmpty()) {
            throw ModeSearch.noSolution();
        }
        reporter.begin("optimising", 0.15);
        return Approximation.sketch(problem, modes, reporter);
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
                        || c.fitsClosely()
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
                .filter(Candidate::describesData)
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
                        c.describesData()))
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
                + Figures.percent(probability(other, candidates)) + "." + effect + "Fit both and compare.");
    }

    private static String arcs(int count) {
        return count == 1 ? "1 arc" : count + " arcs";
    }
}
