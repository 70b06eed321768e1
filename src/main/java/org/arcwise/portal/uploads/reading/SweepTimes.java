package org.arcwise.portal.uploads.reading;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.uploads.form.LabTime;
import org.jspecify.annotations.Nullable;

/** Spreads a time that was given for a whole file over its sweeps. */
public final class SweepTimes {
    private static final double SECONDS_AN_HOUR = 3600;

    private SweepTimes() {}

    public static Duration between(Sweep first, Sweep sweep, LabTime labTime) {
        Double from = first.elapsedS();
        Double to = sweep.elapsedS();
        if (sweep.source().table() == first.source().table() && from != null && to != null && to > from) {
            return Duration.ofSeconds(Math.round(to - from));
        }
        return between(own(first, labTime), own(sweep, labTime));
    }

    private static Conditions own(Sweep sweep, LabTime labTime) {
        return new Conditions(
                null, labTime.instant(sweep.startedAt()), sweep.conditions().operatingHours(), null, null, null, null);
    }

    /** What conditions that were written for the first sweep say of a stored one, which keeps its distance from it. */
    public static Conditions spread(WrittenConditions written, Conditions first, Conditions sweep, LabTime labTime) {
        return keepingFinerTime(
                later(labTime.conditions(written), between(first, sweep)),
                written.measuredAt(),
                first.measuredAt(),
                sweep.measuredAt(),
                labTime.zone());
    }

    public static Duration between(Conditions first, Conditions sweep) {
        if (first.measuredAt() != null && sweep.measuredAt() != null) {
            return forward(Duration.between(first.measuredAt(), sweep.measuredAt()));
        }
        return first.operatingHours() == null || sweep.operatingHours() == null
                ? Duration.ZERO
                : forward(Duration.ofSeconds(
                        Math.round((sweep.operatingHours() - first.operatingHours()) * SECONDS_AN_HOUR)));
    }

    public static Conditions later(Conditions start, Duration delay) {
        Instant time = start.measuredAt();
        Double hours = start.operatingHours();
        return new Conditions(
                        null,
                        time == null ? null : time.plus(delay),
                        hours == null ? null : hours + delay.toSeconds() / SECONDS_AN_HOUR,
                        null,
                        null,
                        null,
                        null)
                .orElse(start);
    }

    /** A bare date that only repeats the day on which the file began does not replace the sweep's own time of day. */
    public static Conditions keepingFinerTime(
            Conditions stated,
            @Nullable Stamp written,
            @Nullable Instant fileStart,
            @Nullable Instant own,
            ZoneId zone) {
        boolean repeatsDay = written != null
                && fileStart != null
                && written.local().equals(LocalDate.ofInstant(fileStart, zone).atStartOfDay());
        return repeatsDay ? atTime(stated, own) : stated;
    }

    public static Conditions atTime(Conditions conditions, @Nullable Instant time) {
        return new Conditions(null, time, null, null, null, null, null).orElse(conditions);
    }

    private static Duration forward(Duration duration) {
        return duration.isNegative() ? Duration.ZERO : duration;
    }
}
