package org.arcwise.health.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.judgement.IndicatorMove;
import org.arcwise.health.judgement.JudgedPoint;
import org.arcwise.health.judgement.Judgement;
import org.arcwise.health.judgement.Period;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/** Puts the episodes of one baseline period into words. */
public final class Findings {
    private final ObservedSeries series;
    private final Map<String, Course> courses;
    private final List<JudgedPoint> points;
    private final List<LoggedEvent> events;

    public Findings(ObservedSeries series, Map<String, Course> courses, Period period, List<LoggedEvent> events) {
        this.series = series;
        this.courses = courses;
        this.events = events;
        points = period.comparedPoints();
    }

    /** @param current false once a renewed baseline has replaced the period's */
    public List<Finding> all(boolean current, List<Acknowledgement> acknowledgements) {
        List<Signal> signals = new ArrayList<>();
        courses.forEach((name, course) -> {
            if (series.raisesAlarms(name)) {
                Signals.of(name, course, points, series.rules().thresholdPercent()).stream()
                        // A circuit's value that bends or steps within the threshold is more likely the fit's doing.
                        .filter(signal -> series.indicator(name).role().ofCurve() || isChanged(signal))
                        .forEach(signals::add);
            }
        });
        List<Finding> findings =
                Episode.merge(signals, points.size(), name -> Causes.locates(series, series.indicator(name))).stream()
                        .map(episode -> describe(episode, current && episode.ongoing()))
                        .toList();
        var anchors = new FindingAnchors(points.stream().map(JudgedPoint::id).toList(), findings);
        Map<Finding, Acknowledgement> latest = new LinkedHashMap<>();
        acknowledgements.stream()
                .sorted(Comparator.comparing(Acknowledgement::at))
                .forEach(given -> anchors.at(given.measurementId()).ifPresent(found -> latest.put(found, given)));
        return findings.stream()
                .map(found -> acknowledged(found, latest.get(found)))
                .toList();
    }

    private boolean isChanged(Signal signal) {
        Judgement judgement = points.get(signal.onset()).judgements().get(signal.indicator());
        return judgement != null && judgement.isChanged();
    }

    private Finding describe(Episode episode, boolean ongoing) {
        Signal lead = episode.telling().stream()
                .max(Comparator.comparing(
                                (Signal signal) -> Causes.locates(series, series.indicator(signal.indicator())))
                        .thenComparing(signal ->
                                series.indicator(signal.indicator()).role().ofCurve())
                        .thenComparingDouble(signal -> Math.abs(shift(
                                        signal.indicator(),
                                        signal.since(),
                                        signal.size().mean())
                                .ohm())))
                .orElseThrow();
        Indicator indicator = series.indicator(lead.indicator());
        String cause = new Causes(series, shifts(lead)).of(indicator);
        Interval hours = hours(lead);
        LoggedEvent event = events.stream()
                .filter(logged -> hours != null && hours.contains(logged.hours()))
                .min(Comparator.comparingDouble(logged ->
                        Math.abs(logged.hours() - Objects.requireNonNull(hours).median())))
                .orElse(null);
        List<IndicatorMove> moves = moves(episode, lead, ongoing);
        String when = when(episode, ongoing);
        List<String> sentences = new ArrayList<>(List.of(opening(episode, lead, hours, when, ongoing)));
        if (event != null) {
            sentences.add("The log has " + event.inWords() + " at that time (" + Words.hours(event.hours()) + ").");
        }
        sentences.add("The probability that it " + (ongoing ? "is" : "was") + " more than "
                + Figures.of(series.rules().thresholdPercent(), 4) + " % from the baseline is "
                + Words.probability(moves.get(0).changeProbability()) + ".");
        if (cause != null) {
            sentences.add("This is consistent with " + cause + ".");
        }
        Signal.Turn turn = lead.turn();
        return new Finding(
                points.get(episode.onset()).id(),
                points.get(episode.since()).id(),
                points.get(episode.until()).id(),
                episode.kind(),
                ongoing,
                hours,
                Figures.capitalised(
                        turn == null ? Words.move(indicator, lead.size().percent()) : Words.turn(indicator, turn)),
                when,
                String.join(" ", sentences),
                cause,
                event == null ? null : event.id(),
                moves,
                true,
                null);
    }

    /** Of every indicator: from the baseline for slow ageing, else from the level just before. */
    private Map<String, Causes.Shift> shifts(Signal lead) {
        Map<String, Causes.Shift> shifts = new LinkedHashMap<>();
        JudgedPoint sized = points.get(lead.sized());
        sized.judgements().forEach((name, judgement) -> {
            Estimate before = Objects.requireNonNull(courses.get(name))
                    .level(points.get(lead.earliest() - 1).observation());
            double from = lead.kind() == FindingKind.AGEING || before == null
                    ? 0
                    : before.mean() - Math.log(judgement.baseline());
            if (series.raisesAlarms(name)) {
                shifts.put(
                        name,
                        shift(
                                name,
                                lead.sized(),
                                name.equals(lead.indicator())
                                        ? lead.size().mean()
                                        : judgement.change().mean() - from));
            }
        });
        return shifts;
    }

    private Causes.Shift shift(String indicator, int position, double logRatio) {
        Judgement judgement = points.get(position).judgements().get(indicator);
        boolean inOhm = series.indicator(indicator).unit().equals(Indicator.OHM);
        return new Causes.Shift(
                Math.expm1(logRatio), inOhm && judgement != null ? Math.expm1(logRatio) * judgement.baseline() : 0);
    }

    private List<IndicatorMove> moves(Episode episode, Signal lead, boolean ongoing) {
        int shown = ongoing ? lead.until() : lead.sized();
        while (!points.get(shown).judgements().containsKey(lead.indicator())) {
            shown--;
        }
        Map<String, Judgement> judgements = points.get(shown).judgements();
        return Stream.concat(
                        Stream.of(lead.indicator()),
                        judgements.keySet().stream().filter(episode::involves))
                .distinct()
                .map(name -> IndicatorMove.of(name, Objects.requireNonNull(judgements.get(name))))
                .toList();
    }

    private @Nullable Interval hours(Signal lead) {
        if (lead.turn() != null) {
            return lead.turn().hours();
        }
        Double earliest = hoursAt(lead.earliest() - 1);
        Double before = hoursAt(lead.since() - 1);
        Double since = hoursAt(lead.since());
        Double latest = hoursAt(lead.latest());
        return earliest == null || before == null || since == null || latest == null
                ? null
                : new Interval((before + since) / 2, earliest, latest);
    }

    private @Nullable Double hoursAt(int position) {
        return series.hours(points.get(position).observation());
    }

    private String when(Episode episode, boolean ongoing) {
        String first = Words.when(points.get(episode.since()).observation(), series);
        if (episode.since() == episode.until()) {
            return "at " + first;
        }
        return ongoing
                ? "since " + first
                : "from " + first + " to "
                        + Words.when(points.get(episode.until()).observation(), series);
    }

    private static String opening(
            Episode episode, Signal lead, @Nullable Interval hours, String when, boolean ongoing) {
        int count = episode.until() - episode.since() + 1;
        if (count == 1 && ongoing && lead.kind().isSudden()) {
            return "Seen in one measurement only, " + when + ": measure again to tell a step from a passing excursion.";
        }
        String dated =
                hours == null ? "" : " between " + Words.number(hours.q025()) + " and " + Words.hours(hours.q975());
        String what = switch (lead.kind()) {
            case EXCURSION ->
                (ongoing ? "An excursion that began" : "A passing excursion that began")
                        + (hours == null ? " here" : dated);
            case STEP -> "A step" + dated;
            case FASTER_RATE -> "The rate turned" + dated;
            case AGEING -> "Slow ageing that passed the threshold" + dated;
        };
        return what + ", seen " + when + (count == 1 ? "." : " in " + count + " measurements.");
    }

    private Finding acknowledged(Finding found, @Nullable Acknowledgement given) {
        if (given == null) {
            return found;
        }
        // One that was given for a circuit's value, such as Rs, holds for the resistance that leads the finding now.
        IndicatorMove now = found.moves().stream()
                .filter(move -> move.indicator().equals(given.indicator()))
                .findAny()
                .orElse(found.moves().get(0));
        boolean doubled = Math.abs(now.percent().median())
                > Math.max(2 * Math.abs(given.percent()), series.rules().thresholdPercent());
        return new Finding(
                found.measurementId(),
                found.sinceMeasurementId(),
                found.untilMeasurementId(),
                found.kind(),
                found.ongoing(),
                found.hours(),
                found.headline(),
                found.when(),
                found.explanation(),
                found.consistentWith(),
                found.eventId(),
                found.moves(),
                doubled,
                given);
    }
}
