package org.arcwise.portal.jobs;

import java.time.Duration;
import java.util.Map;
import org.arcwise.portal.database.Setting;

/** How long something must stand still to count as finished: a file that was being written, or a run of uploads. */
public final class QuietTime {
    private QuietTime() {}

    public static Duration from(Map<String, String> environment) {
        return Duration.ofSeconds(Setting.number(environment, "ARCWISE_QUIET_SECONDS", 1, 3600, 10));
    }
}
