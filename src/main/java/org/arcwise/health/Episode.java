package org.arcwise.health;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of points over which some indicators stayed away from the baseline. Indicators that move together, or that
 * belong to the same part of the spectrum, make one episode; a later move elsewhere makes another, so that an
 * acknowledged slow ageing cannot hide a new fault.
 */
final class Episode {
    /** Onsets this few points apart are taken to have one cause. */
    private static final int TOGETHER_POINTS = 3;

    /** It has passed once this many points in a row lie within the threshold. */
    private static final int QUIET_POINTS = 2;

    final Set<String> indicators = new LinkedHashSet<>();
    private final Set<String> regions = new HashSet<>();

    /** Positions among the compared points: the first sign, the first change and the last sign. */
    int since;

    final int onset;
    int until;
    boolean ongoing = true;

    private Episode(String indicator, @Nullable String region, int since, int onset) {
        indicators.add(indicator);
        if (region != null) {
            regions.add(region);
        }
        this.since = since;
        this.onset = onset;
        this.until = onset;
    }

    static List<Episode> find(List<JudgedPoint> points, HealthRules rules) {
        List<Episode> episodes = from(0, points, rules);
        // A sum may still be changed after every episode that took it in has passed.
        List<Episode> latest = episodes;
        while (!latest.isEmpty() && latest.stream().noneMatch(episode -> episode.ongoing)) {
            latest = from(
                    latest.stream().mapToInt(episode -> episode.until).max().orElseThrow() + 1, points, rules);
            episodes.addAll(latest);
        }
        return episodes;
    }

    private static List<Episode> from(int start, List<JudgedPoint> points, HealthRules rules) {
        Set<String> names = points.stream()
                .flatMap(point -> point.judgements().keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Episode> single = new ArrayList<>();
        names.forEach(name -> single.addAll(ofIndicator(name, start, points, rules)));
        single.sort(Comparator.comparingInt(episode -> episode.onset));
        List<Episode> merged = new ArrayList<>();
        for (Episode episode : single) {
            merged.stream()
                    .filter(earlier -> earlier.explains(episode))
                    .reduce((first, second) ->
                            first.regions.containsAll(episode.regions) && !episode.regions.isEmpty() ? first : second)
                    .ifPresentOrElse(earlier -> earlier.absorb(episode), () -> merged.add(episode));
        }
        return merged;
    }

    private static List<Episode> ofIndicator(String name, int start, List<JudgedPoint> points, HealthRules rules) {
        List<Episode> episodes = new ArrayList<>();
        Episode current = null;
        int firstSign = -1;
        int quiet = 0;
        for (int i = start; i < points.size(); i++) {
            Baseline.Judgement judgement = points.get(i).judgements().get(name);
            if (judgement == null) {
                continue;
            }
            if (current == null) {
                firstSign = judgement.changed() < HealthStatus.WATCH_FROM ? -1 : firstSign < 0 ? i : firstSign;
                if (judgement.changed() >= HealthStatus.CHANGED_FROM) {
                    current = new Episode(name, region(name, points.get(i).judgements(), rules.bands()), firstSign, i);
                    episodes.add(current);
                    quiet = 0;
                }
            } else if (judgement.changed() >= HealthStatus.WATCH_FROM) {
                current.until = i;
                quiet = 0;
            } else if (!isStillAway(judgement, rules) && ++quiet == QUIET_POINTS) {
                current.ongoing = false;
                current = null;
                firstSign = -1;
            }
        }
        return episodes;
    }

    /** A real move near the threshold drifts in and out of it, and should not start a new episode each time. */
    private static boolean isStillAway(Baseline.Judgement judgement, HealthRules rules) {
        return judgement.moved() > 0.5 && 100 * Math.abs(judgement.relativeChange()) > rules.thresholdPercent() / 2;
    }

    /** The part of the spectrum that an indicator speaks for: Rs or a band. Null for sums and unplaced parameters. */
    static @Nullable String region(String name, Map<String, Baseline.Judgement> judgements, List<FrequencyBand> bands) {
        if (name.equals("Rs") || IndicatorNames.isBand(name)) {
            return name;
        }
        Baseline.Judgement tau = judgements.get(CircuitIndicator.of(name)
                .map(CircuitIndicator::timeConstant)
                .orElse("tau" + IndicatorNames.arcOf(name)));
        if (tau == null) {
            return null;
        }
        double peakHz = 1 / (2 * Math.PI * tau.reference().level());
        return bands.stream()
                .filter(band -> band.contains(peakHz))
                .map(FrequencyBand::indicator)
                .findFirst()
                .orElse(null);
    }

    private boolean explains(Episode later) {
        boolean overlaps = ongoing || later.since <= until;
        boolean together = Math.abs(later.since - since) <= TOGETHER_POINTS || later.onset - onset <= TOGETHER_POINTS;
        return overlaps && (together || regions.isEmpty() || regions.containsAll(later.regions));
    }

    private void absorb(Episode later) {
        indicators.addAll(later.indicators);
        regions.addAll(later.regions);
        // A sum that stays high after this episode's own region has recovered belongs to some other, slower cause.
        if (!later.regions.isEmpty() || regions.isEmpty()) {
            since = Math.min(since, later.since);
            until = Math.max(until, later.until);
            ongoing |= later.ongoing;
        }
    }
}
