package org.arcwise.portal.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
public class Account extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String username;

    public String displayName;

    @Enumerated(EnumType.STRING)
    public Role role;

    /** Null until the invitation is accepted, after a reset, and for single sign-on. */
    @Nullable
    public String passwordHash;

    /** The provider's issuer and its id for the person. */
    @Nullable
    public String oidcSubject;

    /** Where alerts and one-time links go. It never identifies anyone. */
    @Nullable
    public String email;

    public boolean disabled;

    /** Counts the edits of name, role and disabled. */
    public int version;

    public static Account create(String username, String displayName, Role role) {
        var account = new Account();
        account.username = username;
        account.displayName = displayName;
        account.role = role;
        account.persist();
        return account;
    }

    /** Locked, so that a sign-in cannot slip past a reset. */
    public static Optional<Account> named(String username) {
        return Account.<Account>find("username", username)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional();
    }
}
