package org.arcwise.health.stack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arcwise.health.findings.Finding;
import org.arcwise.health.findings.FindingKind;
import org.arcwise.health.rules.Tolerances;
import org.arcwise.spectrum.Interval;

/**
 * One change of a stack, in however many of its cells it shows.
 *
 * @param finding that of the series where it is largest
 * @param who such as "Cell 4" or "All 6 cells"
 * @param members each series' own finding, largest first
 * @param open any of them is
 */
public record StackFinding(Finding finding, String who, List<SharedFinding> members, boolean ongoing, boolean open) {
    /** @param measurementId names the series' finding */
    public record SharedFinding(long seriesId, String channel, long measurementId) {}

    private record Found(SeriesSummary series, Finding finding) {
        double percent() {
            return finding.moves().get(0).percent().median();
        }
    }

    /** Channels of one sweep are measured minutes apart, so dates this share of the test apart still count as one. */
    private static final double SAME_TIME_SHARE = 0.002;

    /** For a message, where it must stand alone. */
    public String sentence() {
        return who + ": " + finding.headline() + ". " + finding.explanation();
    }

    /** Open before acknowledged, ongoing before passed, sudden before slow, and then late before early. */
    public static List<StackFinding> among(List<SeriesSummary> series, Tolerances tolerances) {
        List<StackFinding> findings = new ArrayList<>();
        for (Peers peers : Peers.among(series, tolerances)) {
            List<List<Found>> groups = new ArrayList<>();
            peers.all().stream()
                    .flatMap(one -> one.findings().stream().map(finding -> new Found(one, finding)))
                    .sorted(Comparator.comparingDouble(found -> -Math.abs(found.percent())))
                    .forEach(found -> groups.stream()
                            .filter(group -> isShared(group.get(0), found)
                                    && group.stream().noneMatch(member -> member.series.id() == found.series.id()))
                            .findFirst()
                            .ifPresentOrElse(
                                    group -> group.add(found), () -> groups.add(new ArrayList<>(List.of(found)))));
            groups.forEach(group -> findings.add(of(group, peers.cells().size())));
        }
        findings.sort(Comparator.comparing(StackFinding::open)
                .thenComparing(StackFinding::ongoing)
                .thenComparing(shared -> shared.finding.kind() != FindingKind.AGEING)
                .thenComparingDouble(shared -> shared.finding.hours() == null
                        ? 0
                        : shared.finding.hours().median())
                .reversed());
        return findings;
    }

    private static boolean isShared(Found first, Found other) {
        Finding a = first.finding;
        Finding b = other.finding;
        boolean alike = a.moves().stream()
                .anyMatch(move -> b.moves().stream()
                        .anyMatch(same -> same.indicator().equals(move.indicator())
                                && same.percent().median() * move.percent().median() > 0));
        if (!alike || (a.kind() != b.kind() && !(a.kind().isSudden() && b.kind().isSudden()))) {
            return false;
        }
        // Cells that age alike pass the threshold at different times.
        if (a.kind() == FindingKind.AGEING) {
            return a.ongoing() == b.ongoing();
        }
        Interval early = a.hours();
        Interval late = b.hours();
        if (early == null || late == null) {
            return false;
        }
        double slack = SAME_TIME_SHARE * Math.max(Math.abs(early.q975()), Math.abs(late.q975()));
        // Steps in gaps that only touch are different steps.
        return Math.min(early.q975(), late.q975()) - Math.max(early.q025(), late.q025())
                        > Math.min(early.width(), late.width()) / 4
                || Math.abs(early.median() - late.median()) <= slack;
    }

    private static StackFinding of(List<Found> group, int cells) {
        List<Found> ofCells =
                group.stream().filter(found -> !found.series.wholeStack()).toList();
        Found lead = ofCells.isEmpty() ? group.get(0) : ofCells.get(0);
        return new StackFinding(
                lead.finding,
                ofCells.isEmpty()
                        ? "Whole stack"
                        : Channels.inWords(
                                ofCells.stream().map(found -> found.series).toList(), cells),
                group.stream()
                        .map(found -> new SharedFinding(
                                found.series.id(), found.series.channel(), found.finding.measurementId()))
                        .toList(),
                group.stream().anyMatch(found -> found.finding.ongoing()),
                group.stream().anyMatch(found -> found.finding.open()));
    }
}
