package org.arcwise.portal.stacks;

import java.util.List;

/**
 * Fired inside the transaction that stores a stack's new assessment.
 *
 * @param latestMeasurementId the highest id among the measurements that it saw; 0 if there were none
 * @param curvesOutstanding some of them could not be judged yet, so another assessment follows
 * @param findings all that it has now, new or not
 */
public record StackAssessed(long stackId, long latestMeasurementId, boolean curvesOutstanding, List<Found> findings) {
    /**
     * @param key the same for as long as it is the same change
     * @param measurementId where it began
     * @param sentence what moved, where, by how much and since when
     */
    public record Found(String key, long measurementId, String sentence) {}
}
