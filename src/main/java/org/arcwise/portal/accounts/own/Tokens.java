package org.arcwise.portal.accounts.own;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.arcwise.portal.accounts.AccessKey;
import org.arcwise.portal.accounts.AccessKeys;
import org.arcwise.portal.accounts.Account;
import org.arcwise.portal.accounts.Caller;
import org.arcwise.portal.accounts.Logins;
import org.arcwise.portal.accounts.Names;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/** Personal API tokens. Each acts with its owner's role as it is at the time of use. */
@ApplicationScoped
@Transactional
public class Tokens {
    private static final int MAX_PER_ACCOUNT = 100;
    private static final String OF_OWNER = "account.username = ?1 and kind = ?2";

    public record TokenView(
            long id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    /** The token itself is shown this once. */
    public record IssuedToken(long id, String name, String token) {}

    private final AccessKeys keys;
    private final Event<UserAction> actions;

    Tokens(AccessKeys keys, Event<UserAction> actions) {
        this.keys = keys;
        this.actions = actions;
    }

    List<TokenView> list(Caller caller) {
        return AccessKey.<AccessKey>list(OF_OWNER, Sort.by("id"), caller.username(), AccessKey.Kind.TOKEN).stream()
                .map(key -> new TokenView(key.id, key.name, key.createdAt, key.lastUsedAt))
                .toList();
    }

    IssuedToken create(Caller caller, String name) {
        Account account = Logins.accountOf(caller);
        if (list(caller).size() >= MAX_PER_ACCOUNT) {
            throw ProblemException.conflict(
                    "You have " + MAX_PER_ACCOUNT + " tokens, which is the limit. Revoke one first.");
        }
        AccessKeys.Issued issued = keys.issueToken(account, Checks.name("name", name, Names.MAX_LENGTH));
        actions.fire(new UserAction("created", "token", issued.key().id, issued.key().name));
        return new IssuedToken(issued.key().id, issued.key().name, issued.secret());
    }

    void revoke(Caller caller, long id) {
        AccessKey key = AccessKey.<AccessKey>find(
                        OF_OWNER + " and id = ?3", caller.username(), AccessKey.Kind.TOKEN, id)
                .firstResultOptional()
                .orElseThrow(
                        () -> new ProblemException(404, "You have no token " + id + ". It may be revoked already."));
        actions.fire(new UserAction("revoked", "token", id, key.name));
        key.delete();
    }
}
