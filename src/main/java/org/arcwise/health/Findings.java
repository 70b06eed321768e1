package org.arcwise.health;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.spectrum.Figures;
import org.jspecify.annotations.Nullable;

/** Puts the episodes of one baseline period into words. */
final class Findings {

    private final HealthRules rules;
    private final Timeline timeline;
    private final List<Acknowledgement> acknowledgements;

    Findings(HealthRules rules, Timeline timeline, List<Acknowledgement> acknowledgements) {
        this.rules = rules;
        this.timeline = timeline;
        this.acknowledgements = acknowledgements;
    }

    /** @param current false once a renewed baseline has replaced the period's */
    List<Finding> in(Period period, boolean current) {
        List<JudgedPoint> points = period.comparedPoints();
        List<Episode> episodes = Episode.find(points, rules);
        return episodes.stream()
                .map(episode -> describe(episode, points, current && episode.ongoing))
                .toList();
    }

    private Finding describe(Episode episode, List<JudgedPoint> points, boolean ongoing) {
        List<JudgedPoint> span = points.subList(episode.since, episode.until + 1);
        JudgedPoint shown = mostTelling(episode, span, ongoing);
        Causes causes = new Causes(shown, rules.bands());
        List<IndicatorMove> moves = moves(episode, shown, causes);
        IndicatorMove lead = moves.get(0);
        String consistentWith = causes.of(lead.indicator());
        Acknowledgement acknowledgement = acknowledgement(episode, span);
        boolean open = acknowledgement == null || hasDoubled(acknowledgement, shown);
        return new Finding(
                points.get(episode.onset).id(),
                span.get(0).id(),
                span.get(span.size() - 1).id(),
                ongoing,
                Words.capitalised(Words.move(lead)),
                when(span, ongoing),
                explanation(span, moves, consistentWith, ongoing),
                consistentWith,
                moves,
                open,
                acknowledgement);
    }

    private static JudgedPoint mostTelling(Episode episode, List<JudgedPoint> span, boolean ongoing) {
        List<JudgedPoint> changed =
                span.stream().filter(point -> largestChange(episode, point) > 0).toList();
        return ongoing
                ? changed.get(changed.size() - 1)
                : changed.stream()
                        .max(Comparator.comparingDouble(point -> largestChange(episode, point)))
                        .orElseThrow();
    }

    private static double largestChange(Episode episode, JudgedPoint point) {
        return point.judgements().entrySet().stream()
                .filter(entry -> episode.indicators.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .filter(judgement -> judgement.changed() >= HealthStatus.CHANGED_FROM)
                .mapToDouble(judgement -> Math.abs(judgement.relativeChange()))
                .max()
                .orElse(0);
    }

    /** Sure moves first; of those the ones that locate a change, then the bands; and of those the most ohms. */
    private static List<IndicatorMove> moves(Episode episode, JudgedPoint point, Causes causes) {
        Comparator<Map.Entry<String, Baseline.Judgement>> importance = Comparator.comparing(
                        (Map.Entry<String, Baseline.Judgement> entry) ->
                                entry.getValue().changed() >= HealthStatus.CHANGED_FROM)
                .thenComparing(entry -> causes.locates(entry.getKey()))
                .thenComparing(entry -> IndicatorNames.isBand(entry.getKey()) && !causes.locates(entry.getKey()))
                .thenComparingDouble(entry -> entry.getValue().changeOhm());
        return point.judgements().entrySet().stream()
                .filter(entry -> episode.indicators.contains(entry.getKey())
                        && entry.getValue().changed() >= HealthStatus.WATCH_FROM)
                .sorted(importance.reversed())
                .map(entry -> IndicatorMove.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    private String when(List<JudgedPoint> span, boolean ongoing) {
        String first = Words.when(span.get(0), timeline);
        if (span.size() == 1) {
            return "at " + first;
        }
        return ongoing ? "since " + first : "from " + first + " to " + Words.when(span.get(span.size() - 1), timeline);
    }

    private String explanation(
            List<JudgedPoint> span, List<IndicatorMove> moves, @Nullable String consistentWith, boolean ongoing) {
        List<String> sentences = new ArrayList<>();
        if (span.size() == 1) {
            sentences.add("Seen in one measurement only, " + when(span, ongoing)
                    + (ongoing ? ": measure again to confirm it." : "."));
        } else {
            sentences.add("Seen " + when(span, ongoing) + ", over " + span.size() + " measurements.");
        }
        sentences.add("The probability that it moved by more than " + Figures.of(rules.thresholdPercent(), 4) + " % is "
                + Words.probability(moves.get(0).changeProbability()) + ".");
        if (consistentWith != null) {
            sentences.add("This is consistent with " + consistentWith + ".");
        }
        return String.join(" ", sentences);
    }

    private @Nullable Acknowledgement acknowledgement(Episode episode, List<JudgedPoint> span) {
        Set<Long> ids = span.stream().map(JudgedPoint::id).collect(Collectors.toCollection(HashSet::new));
        return acknowledgements.stream()
                .filter(given -> ids.contains(given.measurementId()) && episode.indicators.contains(given.indicator()))
                .max(Comparator.comparing(Acknowledgement::at))
                .orElse(null);
    }

    private static boolean hasDoubled(Acknowledgement acknowledgement, JudgedPoint point) {
        Baseline.Judgement judgement = point.judgements().get(acknowledgement.indicator());
        return judgement != null
                && 100 * Math.abs(judgement.relativeChange()) > 2 * Math.abs(acknowledgement.percent());
    }
}
