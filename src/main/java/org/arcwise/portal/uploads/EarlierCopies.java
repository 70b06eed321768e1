package org.arcwise.portal.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.measurements.Channels;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.NewMeasurement;
import org.arcwise.portal.uploads.conditions.ConditionFiller;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Finds where a sweep is stored already: from the same file, from that file before it grew, or in another format. */
@ApplicationScoped
class EarlierCopies {
    private static final String COLUMNS = """
            select m.id, m.file_id, m.file_name, m.channel, m.measured_at, m.operating_hours, m.deleted_at is not null as binned,
                cardinality(m.z_real_ohm) as points, r.source,
                (m.frequency_hz, m.z_real_ohm, m.z_imag_ohm) = ((?::float8[])[:cardinality(m.z_real_ohm)],
                    (?::float8[])[:cardinality(m.z_real_ohm)], (?::float8[])[:cardinality(m.z_real_ohm)]) as same
            from measurement m join measurement_reading r on r.measurement_id = m.id
            """;

    private final Sql sql;
    private final Channels channels;

    /** @param sameValues as far as it goes, which may be less far than the sweep */
    record Copy(
            long id,
            long fileId,
            String fileName,
            Conditions conditions,
            boolean binned,
            int points,
            boolean sameValues,
            Sweep.Source source) {}

    /**
     * @param sweeps how many the file has
     * @param fileTime as the file itself gives it
     * @param inAnyChannel a table or the file names the channel, so that a copy in another is the same measurement
     */
    record Sought(
            NewMeasurement incoming,
            Sweep.Source source,
            int sweeps,
            @Nullable Instant fileTime,
            boolean inAnyChannel) {}

    EarlierCopies(Sql sql, Channels channels) {
        this.sql = sql;
        this.channels = channels;
    }

    Optional<Copy> find(Sought sought) {
        NewMeasurement incoming = sought.incoming();
        Spectrum spectrum = incoming.spectrum();
        String channel =
                channels.resolve(incoming.stackId(), incoming.conditions().channelName());
        List<Copy> candidates = sql.query(
                COLUMNS
                        + "where m.stack_id = ? and ((m.file_id = ? and m.sweep = ?) or (m.z_real_ohm[1] = ? and m.file_id <> ? and (? or m.file_name = ?)))",
                EarlierCopies::copy,
                spectrum.frequencyHz(),
                spectrum.zRealOhm(),
                spectrum.zImagOhm(),
                incoming.stackId(),
                incoming.fileId(),
                incoming.sweep(),
                spectrum.zRealOhm()[0],
                incoming.fileId(),
                sought.sweeps() > 1 || sought.fileTime() != null,
                incoming.fileName());
        return candidates.stream()
                .filter(copy ->
                        sought.inAnyChannel() || copy.conditions().channelName().equals(channel))
                .filter(copy ->
                        copy.fileId() == incoming.fileId() ? !copy.binned() : isSameSweep(copy, sought, channel))
                .min(Comparator.comparing(Copy::binned)
                        .thenComparing(copy -> !copy.conditions().channelName().equals(channel))
                        .thenComparing(copy -> !copy.conditions().channelName().equals(Conditions.WHOLE_STACK))
                        .thenComparing(copy -> copy.fileId() != incoming.fileId())
                        .thenComparingLong(Copy::id));
    }

    /** Equal values alone are not enough: people send one simulated or reference spectrum again and again. */
    private boolean isSameSweep(Copy copy, Sought sought, String channel) {
        NewMeasurement incoming = sought.incoming();
        boolean samePlace = copy.source().table() == sought.source().table()
                && copy.source().part() == sought.source().part()
                && copy.source().columns().equals(sought.source().columns());
        boolean sameName = copy.fileName().equals(incoming.fileName());
        boolean whole = copy.points() == incoming.spectrum().size();
        boolean sameTime = sought.fileTime() != null
                && sought.fileTime().equals(copy.conditions().measuredAt());
        boolean otherTime = ConditionFiller.differ(
                        copy.conditions().measuredAt(), incoming.conditions().measuredAt())
                || ConditionFiller.differ(
                        copy.conditions().operatingHours(),
                        incoming.conditions().operatingHours());
        if (!copy.sameValues()) {
            return false;
        }
        if (copy.binned()) {
            return samePlace && sameName && hasGrown(copy, sought);
        }
        if (samePlace && sameName && (whole ? hasGrown(copy, sought) : !otherTime)) {
            return true;
        }
        return whole
                && !otherTime
                && ((samePlace && sought.sweeps() > 1)
                        || (sameTime && copy.conditions().channelName().equals(channel)));
    }

    /** Whether the file has sweeps beyond the last that its earlier version gave. */
    private boolean hasGrown(Copy copy, Sought sought) {
        return sql.query(
                                "select max(sweep) from measurement where file_id = ? and stack_id = ?",
                                row -> row.getInt(1),
                                copy.fileId(),
                                sought.incoming().stackId())
                        .get(0)
                < sought.sweeps() - 1;
    }

    private static Copy copy(ResultSet row) throws SQLException {
        return new Copy(
                row.getLong("id"),
                row.getLong("file_id"),
                row.getString("file_name"),
                new Conditions(
                        row.getString("channel"),
                        Sql.instant(row, "measured_at"),
                        row.getObject("operating_hours", Double.class),
                        null,
                        null,
                        null,
                        null),
                row.getBoolean("binned"),
                row.getInt("points"),
                row.getBoolean("same"),
                StoredJson.read(row.getString("source"), Sweep.Source.class));
    }
}
