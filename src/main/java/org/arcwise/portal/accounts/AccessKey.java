package org.arcwise.portal.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A secret that stands for an account: a browser's login or a personal API token. */
@Entity
public class AccessKey extends PanacheEntityBase {
    public enum Kind {
        LOGIN,
        TOKEN
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @ManyToOne(optional = false)
    @JoinColumn(name = "account_id")
    Account account;

    @Enumerated(EnumType.STRING)
    Kind kind;

    public String name;

    String secretHash;

    public Instant createdAt;

    @Nullable
    public Instant lastUsedAt;

    @Nullable
    Instant expiresAt;
}
