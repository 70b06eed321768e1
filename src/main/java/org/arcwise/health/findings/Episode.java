package org.arcwise.health.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The signals that have one cause. Those that begin together do, and slow ageing joins what is already under way. Anything
 * else is an episode of its own, so that an acknowledged ageing cannot hide a new fault.
 */
record Episode(List<Signal> signals) {
    /** Knees are hard to date, so those within this share of the series count as one. */
    private static final double KNEE_SLACK = 0.06;

    /** @param locates whether an indicator speaks for one part of the cell, as a sum does not */
    static List<Episode> merge(List<Signal> signals, int points, Predicate<String> locates) {
        List<Episode> episodes = new ArrayList<>();
        // The plainest first, so that what is less plain finds them there to explain it.
        for (Signal signal : signals.stream()
                .sorted(Comparator.comparingInt(Episode::vagueness).thenComparingInt(Signal::since))
                .toList()) {
            episodes.stream()
                    .filter(episode -> episode.explains(signal, points, locates))
                    .reduce((earlier, later) -> later)
                    .ifPresentOrElse(
                            episode -> episode.signals.add(signal),
                            () -> episodes.add(new Episode(new ArrayList<>(List.of(signal)))));
        }
        episodes.sort(Comparator.comparingInt(Episode::since));
        return episodes;
    }

    private static int vagueness(Signal signal) {
        return signal.abrupt()
                ? 0
                : signal.kind() == FindingKind.FASTER_RATE ? 1 : signal.kind().isSudden() ? 2 : 3;
    }

    /** That of its plainest signal that lasts as long as it does. */
    FindingKind kind() {
        return signals.stream()
                .filter(signal -> signal.ongoing() == ongoing())
                .findFirst()
                .orElseThrow()
                .kind();
    }

    List<Signal> telling() {
        return signals.stream()
                .filter(signal -> signal.kind() == kind() && signal.ongoing() == ongoing())
                .toList();
    }

    /** A vaguer signal that was merged in moves the beginning only as far as it made a point changed. */
    int since() {
        return signals.stream()
                .filter(Signal::reachedChanged)
                .mapToInt(Signal::onset)
                .reduce(signals.get(0).since(), Math::min);
    }

    int onset() {
        return signals.get(0).onset();
    }

    int until() {
        return signals.stream().mapToInt(Signal::until).max().orElseThrow();
    }

    boolean ongoing() {
        return signals.stream().anyMatch(Signal::ongoing);
    }

    boolean involves(String indicator) {
        return signals.stream().anyMatch(signal -> signal.indicator().equals(indicator));
    }

    private boolean explains(Signal later, int points, Predicate<String> locates) {
        Signal first = signals.get(0);
        if (later.onset() == onset()) {
            return true;
        }
        boolean within = first.earliest() <= later.onset() && (ongoing() || later.until() <= until() + 1);
        boolean sum = !locates.test(later.indicator());
        if (later.kind() == FindingKind.AGEING) {
            return within && (!first.kind().isSudden() || sum || first.beginsNear(later, 2));
        }
        if (involves(later.indicator())) {
            return false;
        }
        if (later.kind() == FindingKind.FASTER_RATE) {
            return first.beginsNear(later, (int) Math.ceil(KNEE_SLACK * points));
        }
        if (!first.kind().isSudden()) {
            return within;
        }
        boolean sameWay = later.size().mean() * first.size().mean() > 0;
        // What comes and goes within an excursion is part of it, unless it lies elsewhere and passes by itself.
        boolean partOfExcursion = first.kind() == FindingKind.EXCURSION
                && within
                && sameWay
                && (sum || Math.abs(later.until() - first.until()) <= 1);
        boolean plainlyTwo = first.abrupt() && later.abrupt() && (first.kind() == later.kind() || !sameWay);
        return partOfExcursion || first.beginsNear(later, plainlyTwo ? 0 : 1);
    }
}
