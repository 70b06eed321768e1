package org.arcwise.portal.alerts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.Paging;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.stacks.StackChanged;
import org.arcwise.portal.stacks.Stacks;

/** A person's own alerts, and the stacks they follow. */
@ApplicationScoped
@Transactional
public class Inbox {
    private static final String OWN_ACCOUNT = "(select id from account where username = ?)";
    private static final String OWN_ALERTS =
            " from alert_recipient join alert on id = alert_id where account_id = " + OWN_ACCOUNT;

    /** @param number rises with each alert */
    public record InboxEntry(long number, Message message, boolean seen) {}

    public record InboxPage(List<InboxEntry> items, long total, long unseen) {}

    public record FollowedStack(long id, String name) {}

    private final Sql sql;
    private final Author author;
    private final Stacks stacks;

    Inbox(Sql sql, Author author, Stacks stacks) {
        this.sql = sql;
        this.author = author;
        this.stacks = stacks;
    }

    InboxPage list(Paging paging) {
        List<InboxEntry> items = sql.query(
                "select id, message, seen" + OWN_ALERTS + " order by id desc limit ? offset ?",
                row -> new InboxEntry(
                        row.getLong(1), StoredJson.read(row.getString(2), Message.class), row.getBoolean(3)),
                author.name(),
                paging.size(),
                paging.offset());
        return sql.query(
                        "select count(*), count(*) filter (where not seen)" + OWN_ALERTS,
                        row -> new InboxPage(items, row.getLong(1), row.getLong(2)),
                        author.name())
                .get(0);
    }

    void markSeen(long throughNumber) {
        sql.update(
                "update alert_recipient set seen = true where not seen and alert_id <= ? and account_id = "
                        + OWN_ACCOUNT,
                throughNumber,
                author.name());
    }

    List<FollowedStack> following() {
        return sql.query(
                "select id, name from stack_follower join stack on id = stack_id"
                        + " where deleted_at is null and account_id = " + OWN_ACCOUNT + " order by lower(name)",
                row -> new FollowedStack(row.getLong(1), row.getString(2)),
                author.name());
    }

    void follow(long stackId) {
        stacks.get(stackId);
        if (!addFollower(stackId)) {
            throw ProblemException.conflict("ARCWISE_ADMIN_TOKEN has no account. Sign in as a person to do this.");
        }
    }

    void unfollow(long stackId) {
        sql.update(
                "delete from stack_follower where stack_id = ? and account_id = " + OWN_ACCOUNT,
                stackId,
                author.name());
    }

    void followOwnStack(@Observes StackChanged changed) {
        if (changed.change() == StackChanged.Change.CREATED) {
            addFollower(changed.stackId());
        }
    }

    /** False for a caller without an account. */
    private boolean addFollower(long stackId) {
        return sql.update("""
                insert into stack_follower select ?, id from account where username = ?
                on conflict (stack_id, account_id) do update set stack_id = excluded.stack_id""", stackId, author.name()) > 0;
    }
}
