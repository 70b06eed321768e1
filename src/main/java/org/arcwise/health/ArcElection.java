package org.arcwise.health;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.circuit.FitDetails.ArcCandidate;
import org.arcwise.circuit.FitResult;
import org.jspecify.annotations.Nullable;

/**
 * A series' number of arcs: the median of what its first five spectra choose when they are free to. Until those have
 * all voted, the earliest votes there are stand in for them.
 *
 * @param arcs null before any vote
 * @param awaited the measurements among the first five whose free fit is still missing
 */
public record ArcElection(@Nullable Integer arcs, List<Long> awaited) {
    private static final int VOTERS = 5;

    /**
     * Fits of more arcs than this converge on some spectra and not on their repeats. A series takes more only where
     * every voter clearly chose them, or where fewer would not describe one of the voters.
     */
    private static final int STURDY_ARCS = 3;

    /** An arc that gains less log evidence than this is one that MCMC often cannot place. */
    private static final double CLEAR_GAIN = 8;

    /**
     * @param arcs null where the free fit failed, so that the next spectrum votes instead
     * @param neededArcs the fewest that describe the spectrum; 0 where no number does
     * @param clearArcs the choice without any arcs that won only narrowly
     */
    public record Vote(@Nullable Integer arcs, boolean describesData, int neededArcs, int clearArcs) {
        /** @param fit one that was free to choose; null if it failed */
        public static Vote of(@Nullable FitResult fit) {
            if (fit == null) {
                return new Vote(null, false, 0, 0);
            }
            List<ArcCandidate> counts = fit.details().arcComparison();
            int neededArcs = counts.stream()
                    .filter(ArcCandidate::describesData)
                    .mapToInt(ArcCandidate::arcs)
                    .min()
                    .orElse(0);
            return new Vote(fit.arcs(), fit.diagnostics().describesData(), neededArcs, clearArcs(fit.arcs(), counts));
        }

        static int clearArcs(@Nullable Integer chosen, List<ArcCandidate> counts) {
            return counts.stream()
                    .filter(count -> Objects.equals(count.arcs(), chosen))
                    .flatMap(winner ->
                            counts.stream().filter(count -> count.logEvidence() > winner.logEvidence() - CLEAR_GAIN))
                    .mapToInt(ArcCandidate::arcs)
                    .min()
                    .orElse(0);
        }
    }

    /** @param fitted the series' measurements that have automatic fits, in time order */
    public static ArcElection among(List<Long> fitted, Map<Long, Vote> votes) {
        List<Long> awaited = fitted.stream()
                .filter(id -> !abstains(votes.get(id)))
                .limit(VOTERS)
                .filter(id -> !votes.containsKey(id))
                .toList();
        List<Vote> cast = fitted.stream()
                .map(votes::get)
                .filter(vote -> vote != null && !abstains(vote))
                .limit(VOTERS)
                .toList();
        boolean anyDescribes = cast.stream().anyMatch(Vote::describesData);
        List<Vote> counted = cast.stream()
                .filter(vote -> vote.describesData || !anyDescribes)
                .sorted(Comparator.comparing(vote -> Objects.requireNonNull(vote.arcs)))
                .toList();
        if (counted.isEmpty()) {
            return new ArcElection(null, awaited);
        }
        // A tie goes to more arcs: a spare arc is merely undetermined, while a missing one spoils the fit.
        int median = Objects.requireNonNull(counted.get(counted.size() / 2).arcs);
        int needed = cast.stream().mapToInt(Vote::neededArcs).max().orElseThrow();
        // A lone spectrum has no repeats to fail on.
        int unanimous = counted.size() == 1
                ? median
                : counted.stream().mapToInt(Vote::clearArcs).min().orElseThrow();
        int most = Math.max(STURDY_ARCS, Math.max(needed, unanimous));
        return new ArcElection(Math.min(median, most), awaited);
    }

    private static boolean abstains(@Nullable Vote vote) {
        return vote != null && vote.arcs == null;
    }
}
