package org.arcwise.portal.accounts.people;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Map;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.accounts.Names;
import org.arcwise.portal.accounts.Secrets;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.spectrum.InvalidInputException;

/** The way back in for whoever controls the machine: makes an account an administrator and resets its password. */
public final class AdministratorRecovery {
    private static final String UNDEFINED_TABLE = "42P01";
    private static final String RECOVER = """
            with recovered as (
                insert into account (username, display_name, role) values (?, ?, 'ADMINISTRATOR')
                on conflict (username) do update
                set role = 'ADMINISTRATOR', disabled = false, password_hash = null, version = account.version + 1
                returning id, username
            ), ended_logins as (
                delete from access_key where kind = 'LOGIN' and account_id in (select id from recovered)
            ), ended_links as (
                delete from account_link where account_id is null or account_id in (select id from recovered)
            ), logged as (
                insert into audit_entry (author, action, kind, subject_id, summary)
                select '(command line)', 'recovered', 'account', id, username from recovered
            )
            insert into account_link (secret_hash, account_id, expires_at)
            select ?, id, now() + ? * interval '1 day' from recovered""";

    private AdministratorRecovery() {}

    /** Returns what to tell the operator. */
    public static String invite(Credentials database, String typedUsername, Map<String, String> environment)
            throws SQLException {
        String portalUrl = AccessSettings.from(environment).url();
        String secret = Secrets.generate();
        try (Connection connection = database.connect();
                PreparedStatement statement = connection.prepareStatement(RECOVER)) {
            String username = Names.username(typedUsername);
            statement.setString(1, username);
            statement.setString(2, username);
            statement.setString(3, Secrets.hash(secret));
            statement.setLong(4, AccountLink.LIFETIME.toDays());
            statement.executeUpdate();
            return username + " is an administrator. Set the password with this one-time link: "
                    + AccountLink.url(portalUrl, secret);
        } catch (InvalidInputException e) {
            throw new OperatorException(String.valueOf(e.getMessage()), e);
        } catch (SQLException e) {
            if (UNDEFINED_TABLE.equals(e.getSQLState())) {
                throw new OperatorException(
                        "This database has no accounts yet. Start the portal; it prints a link.", e);
            }
            throw e;
        }
    }
}
