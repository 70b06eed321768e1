package org.arcwise.portal.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import jakarta.ws.rs.core.Response;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.Problem;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Limits password guesses. The counts are in the database, so they hold across instances and restarts. */
@ApplicationScoped
public class SignInThrottle {
    private static final int WINDOW_MINUTES = 10;
    private static final int PER_USERNAME_AND_ADDRESS = 5;

    /** Higher, so that one guesser cannot lock a person out, nor one person's typing a whole office. */
    private static final int PER_USERNAME_OR_ADDRESS = 50;

    private final Sql sql;

    SignInThrottle(Sql sql) {
        this.sql = sql;
    }

    /** Counts an attempt before its password is checked, so that guesses sent together cannot all slip through. */
    @Transactional(TxType.REQUIRES_NEW)
    public void admit(String username, String address) {
        sql.query("select pg_advisory_xact_lock(hashtext('sign_in_attempt'))", row -> true);
        sql.update("delete from sign_in_attempt where attempted_at < now() - ? * interval '1 minute'", WINDOW_MINUTES);
        int admitted = sql.update("""
                insert into sign_in_attempt (username, address, attempted_at)
                select who, place, now()
                from (values (?, ?)) as attempt (who, place) left join sign_in_attempt on true
                group by who, place
                having count(*) filter (where username = who and address = place) < ?
                   and greatest(count(*) filter (where username = who), count(*) filter (where address = place)) < ?""", username, address, PER_USERNAME_AND_ADDRESS, PER_USERNAME_OR_ADDRESS);
        if (admitted == 0) {
            throw new Throttled();
        }
    }

    /** Called once the person has proved who they are. */
    @Transactional
    public void forgive(String username) {
        sql.update("delete from sign_in_attempt where username = ?", username);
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
