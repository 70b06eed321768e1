package org.arcwise.portal.fits;

import org.arcwise.portal.measurements.Measurement;
import org.jspecify.annotations.Nullable;

/** Keeps the automatic fits of one series to one number of arcs, where the stack sets no model. */
public interface ArcPolicy {
    /** Asked as the fit starts, inside a transaction; null lets the data choose. */
    @Nullable
    Integer arcsFor(Measurement measurement);
}
