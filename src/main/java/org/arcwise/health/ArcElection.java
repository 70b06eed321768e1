package org.arcwise.health;

import java.util.List;
import java.util.Map;
import java.util.Objects;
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
     * Fits of more arcs than this converge on some spectra and not on their repeats. One arc more needs every vote but
     * one, so that a single simple spectrum cannot leave the others misfitted; any more need every vote.
     */
    private static final int STURDY_ARCS = 3;

    /** @param arcs null where the free fit failed, so that the next spectrum votes instead */
    public record Vote(@Nullable Integer arcs, boolean describesData) {}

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
        List<Integer> counted = cast.stream()
                .filter(vote -> vote.describesData || !anyDescribes)
                .map(vote -> Objects.requireNonNull(vote.arcs))
                .sorted()
                .toList();
        if (counted.isEmpty()) {
            return new ArcElection(null, awaited);
        }
        // A tie goes to more arcs: a spare arc is merely undetermined, while a missing one spoils the fit.
        int median = counted.get(counted.size() / 2);
        int byAllButOne = Math.min(STURDY_ARCS + 1, counted.get(Math.min(1, counted.size() - 1)));
        int most = Math.max(STURDY_ARCS, Math.max(byAllButOne, counted.get(0)));
        return new ArcElection(Math.min(median, most), awaited);
    }

    private static boolean abstains(@Nullable Vote vote) {
        return vote != null && vote.arcs == null;
    }
}
