package org.arcwise.portal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.arcwise.testing.Portal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedPostgresIT {
    private final Portal portal = Portal.shared();

    @ParameterizedTest
    @CsvSource({
        "fsync,on",
        "synchronous_commit,on",
        "full_page_writes,on",
        "data_checksums,on",
        "listen_addresses,127.0.0.1"
    })
    void isDurableAndLocal(String setting, String expected) {
        assertThat(portal.sql("show " + setting)).containsExactly(expected);
    }

    @Test
    void refusesAWrongPassword() {
        Credentials right = portal.credentials();
        assertThatThrownBy(new Credentials(right.url(), right.user(), "wrong")::connect)
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void refusesASecondPortalOnTheSameFolder() throws IOException {
        Portal.Outcome second = portal.command();
        assertThat(second.exitCode()).isEqualTo(1);
        assertThat(second.output()).contains("Another Arcwise is using");
        portal.anonymous().get("/q/health/ready").then().statusCode(200);
    }
}
