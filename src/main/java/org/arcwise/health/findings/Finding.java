package org.arcwise.health.findings;

import java.util.List;
import org.arcwise.health.judgement.IndicatorMove;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One change, followed from its onset until it passed or until now.
 *
 * @param measurementId the first measurement that was changed, which also names the finding
 * @param sinceMeasurementId where the signs began, which may be earlier
 * @param untilMeasurementId the last measurement that showed it
 * @param hours when it began; null where the measurements have no time
 * @param when such as "since 600 h"
 * @param eventId a logged event that falls within {@code hours}
 * @param moves from the baseline, the leading one first: now if it is ongoing, else at its height
 * @param open nobody has acknowledged it, or it has doubled since
 */
public record Finding(
        long measurementId,
        long sinceMeasurementId,
        long untilMeasurementId,
        FindingKind kind,
        boolean ongoing,
        @Nullable Interval hours,
        String headline,
        String when,
        String explanation,
        @Nullable String consistentWith,
        @Nullable Long eventId,
        List<IndicatorMove> moves,
        boolean open,
        @Nullable Acknowledgement acknowledgement) {}
