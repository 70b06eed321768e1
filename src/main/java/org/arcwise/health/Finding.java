package org.arcwise.health;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change, followed from its onset until it passed or until now.
 *
 * @param measurementId the first measurement that was changed, which also names the finding
 * @param sinceMeasurementId where the signs began, which may be earlier
 * @param untilMeasurementId the last measurement that showed it
 * @param when such as "since 600 h"
 * @param moves the leading one first: now if it is ongoing, else at its height
 * @param open nobody has acknowledged it, or it has doubled since
 */
public record Finding(
        long measurementId,
        long sinceMeasurementId,
        long untilMeasurementId,
        boolean ongoing,
        String headline,
        String when,
        String explanation,
        @Nullable String consistentWith,
        List<IndicatorMove> moves,
        boolean open,
        @Nullable Acknowledgement acknowledgement) {}
