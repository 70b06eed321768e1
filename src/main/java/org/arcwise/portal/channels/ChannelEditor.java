package org.arcwise.portal.channels;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.formats.text.Row;
import org.arcwise.health.series.NaturalOrder;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.measurements.Channels;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.MeasurementChanged;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;

/** Renames channels. Renaming one to the name of another merges the two. */
@ApplicationScoped
@Transactional
public class ChannelEditor {
    public record ChannelRow(String name, int measurements) {}

    /** @param binned copies of spectra that both channels had, which would count twice */
    public record RenamedChannel(String name, int moved, int binned) {}

    private final Sql sql;
    private final Stacks stacks;
    private final Channels channels;
    private final Measurements measurements;
    private final Event<MeasurementChanged> changes;
    private final Event<UserAction> actions;
    private final LiveEvents live;

    ChannelEditor(
            Sql sql,
            Stacks stacks,
            Channels channels,
            Measurements measurements,
            Event<MeasurementChanged> changes,
            Event<UserAction> actions,
            LiveEvents live) {
        this.sql = sql;
        this.stacks = stacks;
        this.channels = channels;
        this.measurements = measurements;
        this.changes = changes;
        this.actions = actions;
        this.live = live;
    }

    List<ChannelRow> list(long stackId) {
        stacks.get(stackId);
        return sql
                .query(
                        "select channel, count(*) from measurement where stack_id = ? and deleted_at is null group by channel",
                        row -> new ChannelRow(row.getString(1), row.getInt(2)),
                        stackId)
                .stream()
                .sorted(Comparator.comparing(ChannelRow::name, NaturalOrder::compare))
                .toList();
    }

    RenamedChannel rename(long stackId, String from, String to) {
        Stack stack = stacks.get(stackId);
        String wanted = Checks.name("to", to, 100);
        channels.lock(stackId);
        String old = channels.inUse(stackId, Checks.name("from", from, 100))
                .orElseThrow(() -> new InvalidInputException(
                        "This stack has no channel " + Row.quote(from) + ". Reload the list."));
        String name = ChannelNames.areSame(wanted, Conditions.WHOLE_STACK)
                ? Conditions.WHOLE_STACK
                : channels.inUse(stackId, wanted)
                        .filter(other -> !other.equals(old))
                        .orElse(wanted);
        if (name.equals(old)) {
            return new RenamedChannel(name, 0, 0);
        }
        List<Long> copies = sql.query("""
                select id from measurement m where stack_id = ? and channel = ? and deleted_at is null and exists (
                    select from measurement where (stack_id, file_id, sweep) = (m.stack_id, m.file_id, m.sweep)
                        and channel = ? and deleted_at is null)
                order by id""", row -> row.getLong(1), stackId, old, name);
        copies.forEach(measurements::delete);
        List<Long> moved = sql.query("""
                with moved as (update measurement set channel = ?, version = version + 1 where stack_id = ? and channel = ?
                    returning id, deleted_at)
                select id from moved where deleted_at is null""", row -> row.getLong(1), name, stackId, old);
        sql.update(
                "update stack_event set channel = ?, version = version + 1 where stack_id = ? and channel = ?",
                name,
                stackId,
                old);
        remember(stackId, old, name);
        moved.forEach(id -> changes.fire(new MeasurementChanged(stackId, id, MeasurementChanged.Change.EDITED)));
        actions.fire(new UserAction("changed", "stack", stackId, stack.name + ": channel " + old + " is now " + name));
        live.publish(LiveEvent.stack(stackId));
        return new RenamedChannel(name, moved.size(), copies.size());
    }

    /** Files that name no channel still mean the whole stack. */
    private void remember(long stackId, String old, String name) {
        sql.update("update channel_alias set channel = ? where stack_id = ? and channel = ?", name, stackId, old);
        if (!old.equals(Conditions.WHOLE_STACK)) {
            sql.update("""
                    insert into channel_alias values (?, ?, ?)
                    on conflict (stack_id, key) do update set channel = excluded.channel""", stackId, ChannelNames.key(old), name);
        }
    }
}
