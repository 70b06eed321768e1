package org.arcwise.portal.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** How to reach a PostgreSQL database. User and password are empty where the URL holds them or none is needed. */
public record Credentials(String url, String user, String password) {
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user.isEmpty() ? null : user, password.isEmpty() ? null : password);
    }

    /** Safe to log: a URL's query may hold the password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
