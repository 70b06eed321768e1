package org.arcwise.portal.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A one-time link that sets a password. */
@Entity
@Table(name = "account_link")
public class AccountLink extends PanacheEntityBase {
    static final Duration LIFETIME = Duration.ofDays(7);

    @Id
    @Column(name = "secret_hash")
    String secretHash;

    /** Null for a link that creates the first administrator. */
    @ManyToOne
    @JoinColumn(name = "account_id")
    @Nullable
    Account account;

    @Column(name = "expires_at")
    Instant expiresAt;

    /** The secret is in the fragment, which browsers send to no server and so to no log. */
    static String url(String portalUrl, String secret) {
        return portalUrl + "/join#" + secret;
    }
}
