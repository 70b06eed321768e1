package org.arcwise.portal.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.portal.curves.MeasuredCurve;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.history.settings.StackRules;

/** Reads curves for the API, with their stacks' bands. */
@ApplicationScoped
public class CurveViews {
    private final StoredCurves curves;
    private final StackRules rules;

    CurveViews(StoredCurves curves, StackRules rules) {
        this.curves = curves;
        this.rules = rules;
    }

    public CurveView of(long measurementId) {
        MeasuredCurve measured = curves.of(measurementId);
        return CurveView.of(measured, bands(measured.stackId()));
    }

    public Map<String, FrequencyRange> bands(long stackId) {
        return rules.of(stackId).bandRanges();
    }
}
