package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.log.StackEvent;
import org.arcwise.portal.history.log.StackEventDetails;
import org.arcwise.portal.history.log.StackEventView;
import org.arcwise.portal.history.series.StackSeries;
import org.arcwise.portal.history.settings.HistoryChanges;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.Versions;
import org.arcwise.portal.measurements.Channels;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.InvalidInputException;

/** The dated events of a stack. They are read as part of its history. */
@ApplicationScoped
@Transactional
public class StackEvents {
    private static final int MAX_PER_STACK = 2_000;

    private final Stacks stacks;
    private final Channels channels;
    private final Sql sql;
    private final HistoryChanges changes;
    private final Author author;

    StackEvents(Stacks stacks, Channels channels, Sql sql, HistoryChanges changes, Author author) {
        this.stacks = stacks;
        this.channels = channels;
        this.sql = sql;
        this.changes = changes;
        this.author = author;
    }

    public StackEventView add(long stackId, StackEventDetails details) {
        if (StackEvent.count("stackId = ?1 and deletedAt is null", stackId) >= MAX_PER_STACK) {
            throw new InvalidInputException("A stack can have " + MAX_PER_STACK + " events. Delete some first.");
        }
        StackEvent event = new StackEvent();
        event.stackId = stacks.get(stackId).id;
        event.createdBy = author.name();
        apply(details, event);
        event.persist();
        return announce(event, "added an event to");
    }

    StackEventView change(long stackId, long eventId, StackEventDetails details) {
        StackEvent event = lock(stackId, eventId);
        Versions.requireSame("event", details.version(), event.version);
        apply(details, event);
        event.version++;
        return announce(event, "changed an event of");
    }

    void delete(long stackId, long eventId) {
        StackEvent event = lock(stackId, eventId);
        event.deletedAt = Instant.now();
        event.deletedBy = author.name();
        announce(event, "deleted an event of");
    }

    StackEventView restore(long stackId, long eventId) {
        StackEvent event = lockEvenInBin(stackId, eventId);
        if (Stack.<Stack>findById(stackId).deletedAt != null) {
            throw ProblemException.conflict("This event's stack is in the bin. Restore the stack first.");
        }
        if (event.deletedAt == null) {
            return view(event);
        }
        event.deletedAt = null;
        event.deletedBy = null;
        return announce(event, "restored an event of");
    }

    private void apply(StackEventDetails details, StackEvent event) {
        details.applyTo(event);
        event.channel = event.channel == null ? null : channels.resolve(event.stackId, event.channel);
    }

    private StackEvent lock(long stackId, long eventId) {
        stacks.get(stackId);
        StackEvent event = lockEvenInBin(stackId, eventId);
        if (event.deletedAt != null) {
            throw ProblemException.notFound("event", eventId);
        }
        return event;
    }

    private static StackEvent lockEvenInBin(long stackId, long eventId) {
        return StackEvent.<StackEvent>findByIdOptional(eventId, LockModeType.PESSIMISTIC_WRITE)
                .filter(event -> event.stackId == stackId)
                .orElseThrow(() -> ProblemException.notFound("event", eventId));
    }

    private StackEventView announce(StackEvent event, String action) {
        Stack stack = stacks.get(event.stackId);
        String when = event.operatingHours != null ? event.operatingHours + " h" : String.valueOf(event.occurredAt);
        changes.announce(stack, action, (ApiNames.of(event.kind) + " at " + when + " " + event.note).strip());
        return view(event);
    }

    private StackEventView view(StackEvent event) {
        Stack stack = stacks.get(event.stackId);
        return StackEventView.of(event, StackSeries.timeline(sql, stack));
    }
}
