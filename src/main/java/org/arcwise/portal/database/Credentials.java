package org.arcwise.portal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.ConfigProvider;
import org.postgresql.ds.PGSimpleDataSource;

/** How to reach a PostgreSQL database. User and password are empty where the URL holds them or none is needed. */
public record Credentials(String url, String user, String password) {
    /** Those that the running portal's pool uses. */
    public static Credentials ofPortal() {
        UnaryOperator<String> setting = name -> ConfigProvider.getConfig()
                .getOptionalValue("quarkus.datasource." + name, String.class)
                .orElse("");
        return new Credentials(setting.apply("jdbc.url"), setting.apply("username"), setting.apply("password"));
    }

    public Connection connect() throws SQLException {
        return dataSource().getConnection();
    }

    /** Unpooled. */
    public DataSource dataSource() {
        var source = new PGSimpleDataSource();
        if (!user.isEmpty()) {
            source.setUser(user);
        }
        if (!password.isEmpty()) {
            source.setPassword(password);
        }
        source.setUrl(url);
        return source;
    }

    /** Safe to log: a URL's query may hold the password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
