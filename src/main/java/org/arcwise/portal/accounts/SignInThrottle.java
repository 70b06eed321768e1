package org.arcwise.portal.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import jakarta.ws.rs.core.Response;
import org.arcwise.portal.http.Problem;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Limits password guesses. The counts are in the database, so they hold across instances and restarts. */
@ApplicationScoped
public class SignInThrottle {
    private static final int WINDOW_MINUTES = 10;
    private static final int PER_USERNAME_AND_ADDRESS = 5;

    /** Higher, so that one guesser cannot lock a person out, nor one person's typing a whole office. */
    private static final int PER_USERNAME_OR_ADDRESS = 50;

    private final EntityManager database;

    SignInThrottle(EntityManager database) {
        this.database = database;
    }

    /** Counts an attempt before its password is checked, so that guesses sent together cannot all slip through. */
    @Transactional(TxType.REQUIRES_NEW)
    void admit(String username, String address) {
        database.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext('sign_in_attempt'))")
                .getResultList();
        database.createNativeQuery("delete from sign_in_attempt where attempted_at < now() - ?1 * interval '1 minute'")
                .setParameter(1, WINDOW_MINUTES)
                .executeUpdate();
        int admitted = database.createNativeQuery("""
                        insert into sign_in_attempt (username, address, attempted_at)
                        select ?1, ?2, now() from sign_in_attempt
                        having count(*) filter (where username = ?1 and address = ?2) < ?3
                           and count(*) filter (where username = ?1) < ?4
                           and count(*) filter (where address = ?2) < ?4""")
                .setParameter(1, username)
                .setParameter(2, address)
                .setParameter(3, PER_USERNAME_AND_ADDRESS)
                .setParameter(4, PER_USERNAME_OR_ADDRESS)
                .executeUpdate();
        if (admitted == 0) {
            throw new Throttled();
        }
    }

    /** Called once the person has proved who they are. */
    @Transactional
    void forgive(String username) {
        database.createNativeQuery("delete from sign_in_attempt where username = ?1")
                .setParameter(1, username)
                .executeUpdate();
    }

    @ServerExceptionMapper(Throttled.class)
    public Response refuse() {
        String detail = "Too many wrong passwords. Wait " + WINDOW_MINUTES
                + " minutes, or ask an administrator to reset the password.";
        return Response.fromResponse(Problem.of(429, detail).toResponse())
                .header("Retry-After", WINDOW_MINUTES * 60)
                .build();
    }

    public static final class Throttled extends RuntimeException {}
}
