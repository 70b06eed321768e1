package org.arcwise.portal.uploads;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.Map;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.uploads.form.LabTime;
import org.junit.jupiter.api.Test;

class LabTimeTest {
    private final LabTime ljubljana = new LabTime(LabTime.zoneOf(Map.of("ARCWISE_TIME_ZONE", "Europe/Ljubljana")));

    @Test
    void aTimeWithoutAnOffsetIsTheLabsInWinterAndSummer() {
        assertThat(ljubljana.parse("t", "2025-01-10 12:00")).isEqualTo("2025-01-10T11:00:00Z");
        assertThat(ljubljana.instant(Stamp.of(LocalDateTime.parse("2025-07-10T12:00"))))
                .isEqualTo("2025-07-10T10:00:00Z");
        assertThat(ljubljana.parse("t", "2025-07-10T12:00:00Z")).isEqualTo("2025-07-10T12:00:00Z");
    }

    @Test
    void anOffsetNeedsNoColon() {
        assertThat(ljubljana.parse("t", "2025-07-10T12:00:00-0330")).isEqualTo("2025-07-10T15:30:00Z");
    }
}
