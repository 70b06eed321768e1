package org.arcwise.health.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.JudgedPoint;
import org.arcwise.health.judgement.Judgement;
import org.arcwise.health.level.Break;
import org.arcwise.health.level.Change;
import org.arcwise.health.trends.Rates;
import org.arcwise.spectrum.Estimate;
import org.jspecify.annotations.Nullable;

/** What one indicator did within a period: what its model shows, and then whatever else took it past the threshold. */
final class Signals {
    /** A change has passed once this many points in a row are back. */
    private static final int QUIET_POINTS = 2;
    /** A move is sudden if this share of the threshold came between two measurements. */
    private static final double SUDDEN_SHARE = 0.8;
    /** Of the normal distribution, one-sided at 95 %. */
    private static final double SURE_Z = 1.645;

    private final String indicator;
    private final Course course;
    private final List<JudgedPoint> points;
    private final double threshold;
    private final Map<Long, Integer> positionOf = new HashMap<>();
    private final List<Signal> found = new ArrayList<>();

    private Signals(String indicator, Course course, List<JudgedPoint> points, double thresholdPercent) {
        this.indicator = indicator;
        this.course = course;
        this.points = points;
        threshold = Math.log1p(thresholdPercent / 100);
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).judgements().containsKey(indicator)) {
                positionOf.put(points.get(i).id(), i);
            }
        }
    }

    static List<Signal> of(String indicator, Course course, List<JudgedPoint> points, double thresholdPercent) {
        var signals = new Signals(indicator, course, points, thresholdPercent);
        signals.addChanges();
        if (!signals.isRestless()) {
            signals.addExcursions();
        }
        signals.addTheRest();
        return signals.found;
    }

    private void addChanges() {
        List<Change> changes = course.model().changes();
        for (int k = 0; k < changes.size(); k++) {
            Change change = changes.get(k);
            int since = position(change.first(), -1);
            // One that came with the period's start, such as a repair, is already in its baseline.
            if (since < 1 || position(change.first() - 1, -1) < 0) {
                continue;
            }
            Estimate size = change.size().widened(course.doubtBetween(change.first() - 1, change.first()));
            if (change.kind() == Break.Kind.STEP && isSure(size) && !endsAStep(change, since)) {
                int until = lastAwayFrom(since);
                add(change, FindingKind.STEP, since, until, isStillOn(until), since, size, null);
            } else if (change.faster() && course.isTimed()) {
                addFasterRate(changes, k, since);
            }
        }
    }

    private void addFasterRate(List<Change> changes, int number, int since) {
        Change knee = changes.get(number);
        double[] hours = course.model().samples().hours();
        int from = number == 0 ? 0 : changes.get(number - 1).stretchStart();
        int at = knee.stretchStart();
        int to = number + 1 < changes.size() ? changes.get(number + 1).first() - 1 : hours.length - 1;
        if (hours[from] < hours[at]
                && hours[at] < hours[to]
                && course.doubtBetween(from, at) + course.doubtBetween(at, to) == 0) {
            Rates rates = new Rates(course.model());
            int end = position(to, points.size() - 1);
            int until = Math.max(end, lastAwayFrom(end));
            var turn = new Signal.Turn(knee.hours(), rates.percentPerKh(from, at), rates.percentPerKh(at, to));
            add(
                    knee,
                    FindingKind.FASTER_RATE,
                    since,
                    until,
                    to == hours.length - 1 || isStillOn(until),
                    end,
                    knee.size(),
                    turn);
        }
    }

    private void add(
            Change change,
            FindingKind kind,
            int since,
            int until,
            boolean ongoing,
            int sized,
            Estimate size,
            Signal.@Nullable Turn turn) {
        int onset = IntStream.rangeClosed(since, until)
                .filter(this::isChanged)
                .findFirst()
                .orElse(since);
        found.add(new Signal(
                indicator,
                kind,
                Math.max(1, position(change.earliest(), 1)),
                since,
                position(change.latest(), points.size() - 1),
                onset,
                isChanged(onset),
                until,
                ongoing,
                sized,
                size,
                change.abrupt(),
                turn));
    }

    /** A step back is the end of a finding, not another one. */
    private boolean endsAStep(Change back, int position) {
        for (int k = found.size() - 1; k >= 0; k--) {
            Signal earlier = found.get(k);
            double undone = -back.size().mean() / earlier.size().mean();
            if (earlier.kind() == FindingKind.STEP && earlier.until() >= position - 1 && undone > 0.5 && undone < 1.5) {
                found.set(k, earlier.passedAfter(position - 1));
                return true;
            }
        }
        return false;
    }

    private void addExcursions() {
        for (int start = 1; start < points.size(); start++) {
            Estimate first = departure(start);
            if (first == null || !isSure(first) || !isChanged(start)) {
                continue;
            }
            int end = start;
            int peak = start;
            Estimate size = first;
            for (Estimate next = departure(end + 1);
                    next != null && next.mean() * Math.signum(first.mean()) > threshold / 2;
                    next = departure(end + 1)) {
                end++;
                if (Math.abs(next.mean()) > Math.abs(size.mean())) {
                    peak = end;
                    size = next;
                }
            }
            found.add(new Signal(
                    indicator,
                    FindingKind.EXCURSION,
                    start,
                    start,
                    start,
                    start,
                    true,
                    end,
                    end == points.size() - 1,
                    peak,
                    size,
                    true,
                    null));
            start = end;
        }
    }

    /** So that no changed measurement is without a finding. */
    private void addTheRest() {
        for (int next = 1; next < points.size(); next++) {
            int onset = next;
            if (!isChanged(onset) || found.stream().anyMatch(signal -> signal.covers(onset))) {
                continue;
            }
            int since = onset;
            while (since > 1
                    && isSuspect(since - 1)
                    && changeAt(since - 1) * changeAt(onset) > 0
                    && !isCovered(since - 1)) {
                since--;
            }
            int until = lastAwayFrom(onset);
            boolean ongoing = isStillOn(until);
            boolean sudden = isRestless()
                    || (Math.abs(changeAt(since) - changeAt(since - 1)) > SUDDEN_SHARE * threshold
                            && !isCovered(since - 1));
            int sized = IntStream.rangeClosed(onset, until)
                    .filter(this::isSuspect)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> ongoing ? i : Math.abs(changeAt(i))))
                    .orElseThrow();
            FindingKind kind =
                    !sudden ? FindingKind.AGEING : ongoing && !isRestless() ? FindingKind.STEP : FindingKind.EXCURSION;
            Estimate size = Objects.requireNonNull(judgement(sized)).change();
            found.add(new Signal(
                    indicator,
                    kind,
                    since,
                    since,
                    sudden ? since : onset,
                    onset,
                    true,
                    until,
                    ongoing,
                    sized,
                    size,
                    sudden,
                    null));
            next = until;
        }
    }

    /** The last point of the spell away from the baseline that goes on from this one. */
    private int lastAwayFrom(int start) {
        int last = start;
        int quiet = 0;
        for (int i = start + 1; i < points.size() && quiet < QUIET_POINTS && !isOpposite(i, start); i++) {
            last = isSuspect(i) ? i : last;
            quiet = isSuspect(i) ? 0 : quiet + (isBack(i) ? 1 : 0);
        }
        return last;
    }

    private boolean isStillOn(int until) {
        return isSuspect(until)
                && IntStream.range(until + 1, points.size()).noneMatch(i -> isOpposite(i, until))
                && IntStream.range(until + 1, points.size())
                                .filter(this::isBack)
                                .limit(QUIET_POINTS)
                                .count()
                        < QUIET_POINTS;
    }

    /** A real move near the threshold drifts in and out of it, and should not begin anew each time. */
    private boolean isBack(int position) {
        Judgement judgement = judgement(position);
        return judgement != null && (judgement.moved() < 0.5 || Math.abs(changeAt(position)) < threshold / 2);
    }

    /** From the level, for an excursion; null for any other point. */
    private @Nullable Estimate departure(int position) {
        if (position >= points.size() || judgement(position) == null) {
            return null;
        }
        var observation = points.get(position).observation();
        Estimate own = course.own(observation);
        Estimate level = course.level(observation);
        return own == null || level == null || course.isOnLevel(observation)
                ? null
                : own.minus(level).widened(course.model().scatter().sd());
    }

    private boolean isOpposite(int position, int to) {
        return isSuspect(position) && changeAt(position) * changeAt(to) < 0;
    }

    /** Such a series has no level to speak of, so each spell away from the baseline is an excursion. */
    private boolean isRestless() {
        return course.model().scatter().isRestless(course.members().size());
    }

    private boolean isSure(Estimate size) {
        return Math.abs(size.mean()) - SURE_Z * size.sd() > threshold;
    }

    private boolean isCovered(int position) {
        return found.stream().anyMatch(signal -> signal.covers(position));
    }

    private boolean isChanged(int position) {
        Judgement judgement = judgement(position);
        return judgement != null && judgement.isChanged();
    }

    private boolean isSuspect(int position) {
        Judgement judgement = judgement(position);
        return judgement != null && judgement.isSuspect();
    }

    private double changeAt(int position) {
        Judgement judgement = judgement(position);
        return judgement == null ? 0 : judgement.change().mean();
    }

    private @Nullable Judgement judgement(int position) {
        JudgedPoint point = points.get(position);
        return point.assessment() == HealthStatus.BASELINE
                ? null
                : point.judgements().get(indicator);
    }

    private int position(int sample, int outside) {
        return positionOf.getOrDefault(course.members().get(sample).id(), outside);
    }
}
