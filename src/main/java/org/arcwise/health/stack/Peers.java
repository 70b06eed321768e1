package org.arcwise.health.stack;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.health.rules.Tolerances;

/** The series of different channels at one operating point. */
record Peers(List<SeriesSummary> all) {
    static List<Peers> among(List<SeriesSummary> series, Tolerances tolerances) {
        List<Peers> groups = new ArrayList<>();
        for (SeriesSummary one : series) {
            groups.stream()
                    .filter(peers -> peers.all.get(0).operatingPoint().matches(one.operatingPoint(), tolerances)
                            && peers.all.stream()
                                    .noneMatch(peer -> peer.channel().equals(one.channel())))
                    .findFirst()
                    .ifPresentOrElse(
                            peers -> peers.all.add(one), () -> groups.add(new Peers(new ArrayList<>(List.of(one)))));
        }
        return groups;
    }

    /** Those that have been compared with a baseline. */
    List<SeriesSummary> cells() {
        return all.stream()
                .filter(series ->
                        !series.wholeStack() && !series.verdict().moves().isEmpty())
                .toList();
    }
}
