package org.arcwise.health.judgement;

import org.arcwise.spectrum.Interval;

/**
 * How far an indicator lies from its baseline.
 *
 * @param moveProbability that it really moved, by any amount
 * @param changeProbability that it moved by more than the stack's threshold
 */
public record IndicatorMove(String indicator, Interval percent, double moveProbability, double changeProbability) {
    public static IndicatorMove of(String indicator, Judgement judgement) {
        return new IndicatorMove(indicator, judgement.change().percent(), judgement.moved(), judgement.changed());
    }
}
