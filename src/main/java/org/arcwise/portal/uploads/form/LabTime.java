package org.arcwise.portal.uploads.form;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The lab's time zone. Instruments write the time on their own clock, without a zone. */
@ApplicationScoped
public class LabTime {

    private final ZoneId zone;

    @Inject
    public LabTime() {
        this(zoneOf(System.getenv()));
    }

    public LabTime(ZoneId zone) {
        this.zone = zone;
    }

    public static ZoneId zoneOf(Map<String, String> environment) {
        String setting = environment.getOrDefault("ARCWISE_TIME_ZONE", "").strip();
        try {
            return setting.isEmpty() ? ZoneId.systemDefault() : ZoneId.of(setting);
        } catch (DateTimeException unknown) {
            throw new OperatorException(
                    "ARCWISE_TIME_ZONE is \"" + setting
                            + "\", which is no time zone. Use a name such as Europe/Ljubljana.",
                    unknown);
        }
    }

    public ZoneId zone() {
        return zone;
    }

    public @Nullable Instant instant(@Nullable Stamp stamp) {
        return stamp == null ? null : stamp.toInstant(zone);
    }

    /** An ISO 8601 date or time from a request; without an offset it is the lab's. */
    public @Nullable Instant parse(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        // The commands date and strftime write the offset without its colon.
        String iso = text.strip().replaceFirst(" ", "T").replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            var parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    iso.contains("T") ? iso : iso + "T00:00", ZonedDateTime::from, LocalDateTime::from);
            return (parsed instanceof ZonedDateTime zoned
                            ? zoned
                            : LocalDateTime.from(parsed).atZone(zone))
                    .toInstant()
                    .truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException malformed) {
            throw new InvalidInputException(
                    field + " is " + Row.quote(text)
                            + ", which is not a time. Write it as 2025-11-04T13:30:00, with Z or +01:00 after it unless it is the lab's time.");
        }
    }

    /** As {@link #parse}, or in any spelling that a table of conditions may have. */
    @Nullable
    public Instant read(String field, @Nullable String text, @Nullable DateOrder order, List<String> guesses) {
        try {
            return parse(field, text);
        } catch (InvalidInputException notIso) {
            Row row = new Row(0, List.of(String.valueOf(text).strip()));
            Stamp stamp = new ConditionColumns(List.of(ConditionField.DATE), List.of("date"), List.of(row)).stamp(row);
            if (stamp == null) {
                throw notIso;
            }
            stamp.inOrder(order).warning().ifPresent(guesses::add);
            return instant(stamp.inOrder(order));
        }
    }

    public Conditions conditions(WrittenConditions written) {
        return new Conditions(
                written.channel(),
                instant(written.measuredAt()),
                written.operatingHours(),
                written.currentA(),
                written.voltageV(),
                written.temperatureC(),
                written.fuelUtilisationPercent(),
                written.own());
    }
}
