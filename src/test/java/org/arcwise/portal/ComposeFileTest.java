package org.arcwise.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class ComposeFileTest {
    @Test
    void aProxyOnTheHostIsTrustedWhereItArrivesFrom() throws IOException {
        String compose = Files.readString(Path.of("docker/compose.yaml"));
        String gateway = StringUtils.substringBetween(compose, "gateway: ", "\n");

        assertThat(compose).contains("ARCWISE_TRUSTED_PROXIES: ${ARCWISE_TRUSTED_PROXIES:-" + gateway + "}");
    }
}
