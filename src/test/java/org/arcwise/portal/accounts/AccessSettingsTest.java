package org.arcwise.portal.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessSettingsTest {
    @ParameterizedTest
    @CsvSource({
        "ARCWISE_ADMIN_TOKEN,0123456789012345678901234567890",
        "ARCWISE_PORT,http",
        "ARCWISE_PORT,70000",
        "ARCWISE_PUBLIC_URL,eis.lab.example",
        "ARCWISE_PUBLIC_URL,https://lab.example/eis",
        "ARCWISE_WORKER_ONLY,perhaps",
        "ARCWISE_OIDC_ISSUER,https://login.lab.example"
    })
    void aWrongSettingIsNamed(String name, String value) {
        assertThatThrownBy(() -> AccessSettings.from(Map.of(name, value))).hasMessageStartingWith(name);
    }

    @Test
    void anEmptyTokenIsNoToken() {
        assertThat(AccessSettings.from(Map.of("ARCWISE_ADMIN_TOKEN", " ")).adminToken())
                .isEmpty();
    }

    @Test
    void printedLinksUseAnAddressThatABrowserCanOpen() {
        assertThat(AccessSettings.from(Map.of("ARCWISE_HOST", "0.0.0.0")).url()).isEqualTo("http://127.0.0.1:8080");
        assertThat(AccessSettings.from(Map.of("ARCWISE_HOST", "::1", "ARCWISE_PORT", "81"))
                        .url())
                .isEqualTo("http://[::1]:81");
        assertThat(AccessSettings.from(Map.of("ARCWISE_PUBLIC_URL", "https://EIS.lab.example/"))
                        .url())
                .isEqualTo("https://eis.lab.example");
    }
}
