package org.arcwise.portal.measurements;

/** Fired inside the transaction of an upload whose table of conditions says what a measurement turned out to be. */
public record CauseStated(long stackId, long measurementId, String cause) {}
