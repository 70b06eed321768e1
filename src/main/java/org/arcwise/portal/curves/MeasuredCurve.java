package org.arcwise.portal.curves;

import org.arcwise.curve.Curve;

/**
 * A measurement's curve, with the points that it was made of.
 *
 * @param cpuSeconds of the computation, whenever that was
 */
public record MeasuredCurve(long stackId, long measurementId, AnalysedPoints points, Curve curve, double cpuSeconds) {}
