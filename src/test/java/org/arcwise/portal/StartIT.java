package org.arcwise.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.arcwise.testing.Portal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartIT {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ARCWISE_TIME_ZONE | Lab                                | ARCWISE_TIME_ZONE is "Lab"
            ARCWISE_WORKERS   | many                               | ARCWISE_WORKERS must be a number
            ARCWISE_JAVA_OPTS | -Dquarkus.http.idle-timeout=never  | could not start
            """)
    void aStartThatFailsSaysWhy(String setting, String value, String words) throws IOException {
        // The shared portal's database spares these starts one of their own.
        Map<String, String> settings = Portal.using(Portal.shared().credentials());
        settings.put(setting, value);
        try (Portal portal = Portal.prepare(settings)) {
            Portal.Outcome start = portal.command();

            assertThat(start.exitCode()).isEqualTo(1);
            assertThat(start.output()).contains(words);
            assertThat(portal.scratchFolders()).isEmpty();
        }
    }
}
