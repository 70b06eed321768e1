package org.arcwise.portal.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Issues logins and tokens, and recognises them. Every request asks the database, so a revocation holds at once. */
@ApplicationScoped
public class AccessKeys {
    static final Duration LOGIN_LIFETIME = Duration.ofDays(30);

    /** Lets secret scanners and people tell what a stray token is. */
    private static final String TOKEN_PREFIX = "arcwise_";

    private static final Duration LAST_USE_RESOLUTION = Duration.ofMinutes(1);
    private static final String IN_FORCE = "not k.account.disabled and (k.expiresAt is null or k.expiresAt > ?1)";

    private final Optional<String> adminTokenHash;

    AccessKeys(AccessSettings settings) {
        adminTokenHash = settings.adminToken().map(Secrets::hash);
    }

    public record Issued(AccessKey key, String secret) {}

    /** Needs no database. */
    public Optional<Caller> recogniseAdminToken(String secret) {
        return adminTokenHash
                .filter(hash -> MessageDigest.isEqual(
                        hash.getBytes(UTF_8), Secrets.hash(secret).getBytes(UTF_8)))
                .map(hash -> Caller.ADMIN_TOKEN);
    }

    @Transactional
    public Optional<Caller> recognise(AccessKey.Kind kind, String secret) {
        Instant now = Instant.now();
        Optional<AccessKey> found = AccessKey.<AccessKey>find(
                        "from AccessKey k join fetch k.account where " + IN_FORCE
                                + " and k.kind = ?2 and k.secretHash = ?3",
                        now,
                        kind,
                        Secrets.hash(secret))
                .firstResultOptional();
        found.filter(key -> key.lastUsedAt == null || key.lastUsedAt.isBefore(now.minus(LAST_USE_RESOLUTION)))
                .ifPresent(key -> AccessKey.update("lastUsedAt = ?1 where id = ?2", now, key.id));
        return found.map(key -> new Caller(key.account.username, key.account.role, key.id));
    }

    @Transactional
    public Set<Long> stillInForce(Set<Long> keyIds) {
        return Set.copyOf(AccessKey.getEntityManager()
                .createQuery("select k.id from AccessKey k where " + IN_FORCE + " and k.id in ?2", Long.class)
                .setParameter(1, Instant.now())
                .setParameter(2, keyIds)
                .getResultList());
    }

    /** Returns the secret for the cookie. */
    public String issueLogin(Account account) {
        AccessKey.delete("expiresAt < ?1", Instant.now());
        String secret = Secrets.generate();
        store(account, AccessKey.Kind.LOGIN, "", secret, Instant.now().plus(LOGIN_LIFETIME));
        return secret;
    }

    public Issued issueToken(Account account, String name) {
        String secret = TOKEN_PREFIX + Secrets.generate();
        return new Issued(store(account, AccessKey.Kind.TOKEN, name, secret, null), secret);
    }

    public void endLogins(Account account) {
        AccessKey.delete("account = ?1 and kind = ?2", account, AccessKey.Kind.LOGIN);
    }

    private static AccessKey store(
            Account account, AccessKey.Kind kind, String name, String secret, @Nullable Instant expiresAt) {
        var key = new AccessKey();
        key.account = account;
        key.kind = kind;
        key.name = name;
        key.secretHash = Secrets.hash(secret);
        key.createdAt = Instant.now();
        key.expiresAt = expiresAt;
        key.persist();
        return key;
    }
}
