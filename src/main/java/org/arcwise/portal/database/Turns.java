package org.arcwise.portal.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Lets one instance at a time do work that spans many transactions. A turn ends with its connection, so also at a crash. */
public final class Turns {
    private Turns() {}

    /** Does nothing while another has the turn. Its connection is outside the pool, which the work will need. */
    public static void ifFree(String turn, Runnable work) {
        try (Connection connection = Credentials.ofPortal().connect();
                var statement = connection.prepareStatement("select pg_try_advisory_lock(hashtextextended(?, 0))")) {
            statement.setString(1, turn);
            try (ResultSet row = statement.executeQuery()) {
                if (row.next() && row.getBoolean(1)) {
                    work.run();
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot take the turn for " + turn, e);
        }
    }
}
