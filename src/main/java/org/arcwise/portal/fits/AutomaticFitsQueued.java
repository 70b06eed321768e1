package org.arcwise.portal.fits;

/** Fired inside the transaction in which a measurement's automatic fits were queued, anew or for a retry. */
public record AutomaticFitsQueued(long stackId, long measurementId) {}
