package org.arcwise.portal.curves;

/** Fired inside the transaction that stored a curve, new or anew. The measurement is locked meanwhile. */
public record CurveStored(MeasuredCurve measured) {}
