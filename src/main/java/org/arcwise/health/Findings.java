package org.arcwise.health;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the episodes of one baseline period into words. */
final class Findings {
    private static final String OHMIC_CAUSES =
            "contact loss, electrolyte or interconnect ageing, or a lower temperature";
    private static final String AREA_CAUSES = "a loss of active area, such as delamination";

    /** Growths within this factor of each other count as growing together. */
    private static final double ALIKE_FACTOR = 2.5;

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
        List<IndicatorMove> moves = moves(episode, shown);
        IndicatorMove lead = moves.get(0);
        String consistentWith = cause(lead, shown.judgements());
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

    /** Sure moves first; of those Rs and the bands, which locate a change; and of those the most ohms. */
    private static List<IndicatorMove> moves(Episode episode, JudgedPoint point) {
        Comparator<Map.Entry<String, Baseline.Judgement>> importance = Comparator.comparing(
                        (Map.Entry<String, Baseline.Judgement> entry) ->
                                entry.getValue().changed() >= HealthStatus.CHANGED_FROM)
                .thenComparing(entry -> entry.getKey().equals("Rs") || IndicatorNames.isBand(entry.getKey()))
                .thenComparingDouble(entry -> changeOhm(entry.getValue()));
        return point.judgements().entrySet().stream()
                .filter(entry -> episode.indicators.contains(entry.getKey())
                        && entry.getValue().changed() >= HealthStatus.WATCH_FROM)
                .sorted(importance.reversed())
                .map(entry -> IndicatorMove.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static double changeOhm(Baseline.Judgement judgement) {
        Reading reading = judgement.reading();
        return reading.unit().equals(Reading.OHM)
                ? Math.abs(reading.median() - judgement.reference().level())
                : 0;
    }

    /** Only growth of a resistance has a usual reading. */
    private @Nullable String cause(IndicatorMove lead, Map<String, Baseline.Judgement> judgements) {
        Baseline.Judgement judgement = judgements.get(lead.indicator());
        if (judgement == null || lead.percent().median() < 0 || changeOhm(judgement) == 0) {
            return null;
        }
        if (growTogether(judgements)) {
            return AREA_CAUSES;
        }
        String region = Episode.region(lead.indicator(), judgements, rules.bands());
        if ("Rs".equals(region)) {
            return OHMIC_CAUSES;
        }
        return rules.bands().stream()
                .filter(band -> band.indicator().equals(region)
                        && !band.consistentWith().isBlank())
                .map(FrequencyBand::consistentWith)
                .findFirst()
                .orElse(null);
    }

    private static boolean growTogether(Map<String, Baseline.Judgement> judgements) {
        Baseline.Judgement ohmic = judgements.get("Rs");
        List<Baseline.Judgement> bands = judgements.entrySet().stream()
                .filter(entry -> IndicatorNames.isBand(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (ohmic == null || ohmic.relativeChange() <= 0 || bands.size() < 2) {
            return false;
        }
        return bands.stream()
                .mapToDouble(band -> band.relativeChange() / ohmic.relativeChange())
                .allMatch(ratio -> ratio > 1 / ALIKE_FACTOR && ratio < ALIKE_FACTOR);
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
        sentences.add("The probability that it moved by more than " + Words.exact(rules.thresholdPercent()) + " % is "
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
