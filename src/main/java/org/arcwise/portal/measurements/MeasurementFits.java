package org.arcwise.portal.measurements;

import org.jspecify.annotations.Nullable;

/** What a measurement needs of its automatic fits. The caller has locked it, or has just stored it. */
public interface MeasurementFits {
    /** Replaces them, and returns the id of the VB fit. */
    long start(Measurement measurement);

    /** The id of the first VB fit that it ever had. */
    @Nullable
    Long first(long measurementId);

    /** Removes every fit, since its values have changed. */
    void discardAll(Measurement measurement);
}
