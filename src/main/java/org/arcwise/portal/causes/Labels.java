package org.arcwise.portal.causes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.health.rules.StackKind;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.measurements.CauseStated;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.spectrum.Checks;

/** What people found each measurement to be. */
@ApplicationScoped
@Transactional
public class Labels {
    private static final int MAX_LENGTH = 100;

    /** Keeps a diagnosis quick, however long a labelled fault lasted. */
    private static final int MOST_OF_A_CAUSE = 200;

    record Labelled(long stackId, String stackName, long measurementId, String name, String cause) {}

    private final Sql sql;
    private final Measurements measurements;
    private final Author author;
    private final Event<UserAction> actions;
    private final LiveEvents live;

    Labels(Sql sql, Measurements measurements, Author author, Event<UserAction> actions, LiveEvents live) {
        this.sql = sql;
        this.measurements = measurements;
        this.author = author;
        this.actions = actions;
        this.live = live;
    }

    /** By measurement. */
    public Map<Long, String> ofStack(long stackId) {
        return sql
                .query(
                        "select id, cause from measurement_cause join measurement on id = measurement_id where stack_id = ?",
                        row -> Map.entry(row.getLong(1), row.getString(2)),
                        stackId)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    Optional<String> of(long measurementId) {
        return sql
                .query(
                        "select cause from measurement_cause where measurement_id = ?",
                        row -> row.getString(1),
                        measurementId)
                .stream()
                .findAny();
    }

    /** Nothing in the bin counts. Spellings that differ only in case are one cause, and each of its days gets its turn. */
    List<Labelled> onStacksOf(StackKind kind) {
        return sql.query(
                """
                with labelled as (
                    select s.id as stack_id, s.name as stack_name, m.id, m.name,
                           first_value(cause) over (partition by lower(cause) order by labelled_at, m.id) as cause,
                           row_number() over (partition by lower(cause), s.id, m.measured_at::date order by m.id) as turn
                    from measurement_cause join measurement m on m.id = measurement_id join stack s on s.id = m.stack_id
                    where s.kind = ? and m.deleted_at is null and s.deleted_at is null)
                select * from (
                    select *, row_number() over (partition by cause order by turn, id desc) as place from labelled) ranked
                where place <= ? order by id""",
                row -> new Labelled(
                        row.getLong(1), row.getString(2), row.getLong(3), row.getString(4), row.getString(5)),
                kind.name(),
                MOST_OF_A_CAUSE);
    }

    /** Returns the label as it is stored. */
    public String set(long measurementId, String text) {
        String cause = inOneLine(Checks.name("cause", text, MAX_LENGTH));
        Measurement measurement = measurements.lock(measurementId);
        sql.update("delete from measurement_cause where measurement_id = ?", measurementId);
        insert(measurementId, cause);
        announce(measurement, "cause set to " + cause);
        return cause;
    }

    void remove(long measurementId) {
        Measurement measurement = measurements.lock(measurementId);
        if (sql.update("delete from measurement_cause where measurement_id = ?", measurementId) > 0) {
            announce(measurement, "cause removed");
        }
    }

    /** Like its other columns, a table's cause fills only what is empty. */
    void onStated(@Observes CauseStated stated) {
        String cause = StringUtils.abbreviate(inOneLine(stated.cause()), MAX_LENGTH);
        if (!cause.isEmpty() && insert(stated.measurementId(), cause)) {
            live.publish(LiveEvent.measurement(stated.stackId(), stated.measurementId()));
        }
    }

    private boolean insert(long measurementId, String cause) {
        return sql.update(
                        "insert into measurement_cause values (?, ?, ?) on conflict do nothing",
                        measurementId,
                        cause,
                        author.name())
                > 0;
    }

    private static String inOneLine(String text) {
        return text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    }

    private void announce(Measurement measurement, String what) {
        actions.fire(new UserAction("changed", "measurement", measurement.id, measurement.name + ": " + what));
        live.publish(LiveEvent.measurement(measurement.stackId, measurement.id));
    }
}
