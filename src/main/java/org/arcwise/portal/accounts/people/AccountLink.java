package org.arcwise.portal.accounts.people;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import org.arcwise.portal.accounts.Account;
import org.jspecify.annotations.Nullable;

/** A one-time link that sets a password. */
@Entity
public class AccountLink extends PanacheEntityBase {
    static final Duration LIFETIME = Duration.ofDays(7);

    @Id
    String secretHash;

    /** Null for a link that creates the first administrator. */
    @ManyToOne
    @JoinColumn(name = "account_id")
    @Nullable
    Account account;

    Instant expiresAt;

    /** The secret is in the fragment, which browsers send to no server and so to no log. */
    static String url(String portalUrl, String secret) {
        return portalUrl + "/join#" + secret;
    }
}
