package org.arcwise.portal.history;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcwise.health.ArcElection;
import org.arcwise.health.OperatingPoint;
import org.arcwise.health.Placement;
import org.arcwise.health.Series;
import org.arcwise.health.Timeline;
import org.arcwise.health.Tolerances;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.stacks.Stack;
import org.jspecify.annotations.Nullable;

/**
 * A stack's measurements, grouped into series, with the votes on each series' number of arcs.
 *
 * @param fitted the measurements that have automatic fits
 */
record StackSeries(Timeline timeline, List<Series> series, Set<Long> fitted, Map<Long, ArcElection.Vote> votes) {
    private static final String MEASUREMENTS = """
            select m.id, m.channel, m.current_a, m.temperature_c, m.fuel_utilisation_percent, m.operating_hours,
                m.measured_at, m.name, m.file_name, m.sweep, s.sha256, v.arcs, v.describes_data, v.needed_arcs,
                v.clear_arcs, exists (select from fit where measurement_id = m.id and role = 'AUTOMATIC') as fitted
            from measurement m join stored_file s on s.id = m.file_id left join arc_vote v on v.measurement_id = m.id
            where m.stack_id = ? and m.deleted_at is null""";

    private record Row(Placement placement, boolean fitted, ArcElection.@Nullable Vote vote) {}

    static StackSeries load(Sql sql, Stack stack, Tolerances tolerances) {
        List<Placement> placements = new ArrayList<>();
        Set<Long> fitted = new HashSet<>();
        Map<Long, ArcElection.Vote> votes = new HashMap<>();
        for (Row row : sql.query(MEASUREMENTS, StackSeries::read, stack.id)) {
            placements.add(row.placement);
            if (row.fitted) {
                fitted.add(row.placement.measurementId());
            }
            if (row.vote != null) {
                votes.put(row.placement.measurementId(), row.vote);
            }
        }
        Timeline timeline = new Timeline(placements, stack.startedAt);
        return new StackSeries(timeline, Series.group(placements, timeline, tolerances), fitted, votes);
    }

    /** Where the stack sets the model nobody is asked, and a change of that model refits the stack by itself. */
    static boolean electsArcs(Stack stack) {
        return stack.arcs == null && stack.circuit == null;
    }

    ArcElection election(Series one, Stack stack) {
        if (!electsArcs(stack)) {
            return new ArcElection(stack.arcs, List.of());
        }
        return ArcElection.among(
                one.members().stream()
                        .map(Placement::measurementId)
                        .filter(fitted::contains)
                        .toList(),
                votes);
    }

    static String channelOf(Series one) {
        return one.first().channel().isEmpty()
                ? Conditions.WHOLE_STACK
                : one.first().channel();
    }

    private static Row read(ResultSet row) throws SQLException {
        String channel = row.getString("channel");
        Placement placement = new Placement(
                row.getLong("id"),
                channel.equals(Conditions.WHOLE_STACK) ? "" : channel,
                new OperatingPoint(
                        row.getObject("current_a", Double.class),
                        row.getObject("temperature_c", Double.class),
                        row.getObject("fuel_utilisation_percent", Double.class)),
                row.getObject("operating_hours", Double.class),
                Sql.instant(row, "measured_at"),
                row.getString("name"),
                row.getString("file_name"),
                row.getInt("sweep"),
                row.getString("sha256"));
        Boolean describesData = row.getObject("describes_data", Boolean.class);
        return new Row(
                placement,
                row.getBoolean("fitted"),
                describesData == null
                        ? null
                        : new ArcElection.Vote(
                                row.getObject("arcs", Integer.class),
                                describesData,
                                row.getInt("needed_arcs"),
                                row.getInt("clear_arcs")));
    }
}
