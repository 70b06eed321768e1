package org.arcwise.portal.uploads.conditions;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.reading.SweepTimes;
import org.jspecify.annotations.Nullable;

/** Finds the stored measurements that a table of conditions names, without loading their spectra. */
@ApplicationScoped
class StoredPlaces {
    private final Sql sql;

    record Stored(long id, long fileId, String fileName, int sweep, Conditions conditions) {}

    /** @param first the conditions of the first sweep that the row speaks of */
    record Listed(Stored stored, ConditionTable.Entry entry, Conditions first, boolean severalChannels) {
        /** What the row says of this sweep. A channel for a whole file does not put its cells into one. */
        Conditions stated(LabTime labTime) {
            Conditions stated = SweepTimes.spread(entry.conditions(), first, stored.conditions(), labTime);
            return severalChannels && entry.forWholeFile() ? stated.inChannel(null) : stated;
        }
    }

    StoredPlaces(Sql sql) {
        this.sql = sql;
    }

    /** In the order in which they were stored. */
    List<Listed> listedIn(long stackId, ConditionTable table, @Nullable DateOrder dateOrder) {
        List<Stored> all = sql.query("""
                select id, file_id, file_name, sweep, channel, measured_at, operating_hours, current_a, voltage_v,
                    temperature_c, fuel_utilisation_percent, own_conditions
                from measurement where stack_id = ? and deleted_at is null order by id""", StoredPlaces::stored, stackId);
        Map<Long, List<Stored>> byFile = all.stream().collect(Collectors.groupingBy(Stored::fileId));
        List<Listed> listed = new ArrayList<>();
        for (Stored stored : all) {
            List<Stored> ofFile = byFile.getOrDefault(stored.fileId(), List.of());
            List<Stored> ofChannel = ofFile.stream()
                    .filter(other -> Objects.equals(
                            other.conditions().channel(), stored.conditions().channel()))
                    .toList();
            boolean several = ofFile.stream()
                    .anyMatch(other -> !ofChannel
                                    .get(0)
                                    .conditions()
                                    .channelName()
                                    .equals(other.conditions().channel())
                            && other.sweep() != stored.sweep());
            ConditionTable.Place place = several
                    ? new ConditionTable.Place(
                            stored.sweep(), stored.conditions().channel(), ofChannel.indexOf(stored))
                    : ConditionTable.Place.of(stored.sweep());
            table.lookUp(stored.fileName(), place, dateOrder)
                    .ifPresent(entry -> listed.add(new Listed(
                            stored, entry, (entry.forWholeFile() ? ofChannel.get(0) : stored).conditions(), several)));
        }
        return listed;
    }

    private static Stored stored(ResultSet row) throws SQLException {
        return new Stored(
                row.getLong("id"),
                row.getLong("file_id"),
                row.getString("file_name"),
                row.getInt("sweep"),
                new Conditions(
                        row.getString("channel"),
                        Sql.instant(row, "measured_at"),
                        row.getObject("operating_hours", Double.class),
                        row.getObject("current_a", Double.class),
                        row.getObject("voltage_v", Double.class),
                        row.getObject("temperature_c", Double.class),
                        row.getObject("fuel_utilisation_percent", Double.class),
                        Conditions.ownOf(row.getString("own_conditions"))));
    }
}
