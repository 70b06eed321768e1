package org.arcwise.portal.measurements;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.portal.database.Sql;

/** Gives each channel of a stack one spelling. */
@ApplicationScoped
public class Channels {
    private final Sql sql;

    Channels(Sql sql) {
        this.sql = sql;
    }

    /** The stack's own name for this channel: as it is spelled already, or as it was renamed. A new one stays as written. */
    public String resolve(long stackId, String written) {
        if (ChannelNames.areSame(written, Conditions.WHOLE_STACK)) {
            return Conditions.WHOLE_STACK;
        }
        if (!sql.query(
                        "select 1 from measurement where stack_id = ? and channel = ? limit 1",
                        row -> true,
                        stackId,
                        written)
                .isEmpty()) {
            return written;
        }
        return inUse(stackId, written)
                .or(() -> sql
                        .query(
                                "select channel from channel_alias where stack_id = ? and key = ?",
                                row -> row.getString(1),
                                stackId,
                                ChannelNames.key(written))
                        .stream()
                        .findFirst())
                .orElse(written);
    }

    public Conditions resolve(long stackId, Conditions conditions) {
        return conditions.inChannel(resolve(stackId, conditions.channelName()));
    }

    /** The spelling that measurements have for this channel, those in the bin included. */
    public Optional<String> inUse(long stackId, String written) {
        return sql
                .query("select distinct channel from measurement where stack_id = ?", row -> row.getString(1), stackId)
                .stream()
                .filter(channel -> ChannelNames.areSame(channel, written))
                .findFirst();
    }

    /** Makes those who add measurements or rename channels in this stack take turns, until the transaction ends. */
    public void lock(long stackId) {
        sql.query("select pg_advisory_xact_lock(hashtext('channels'), ?::integer)", row -> true, stackId);
    }
}
