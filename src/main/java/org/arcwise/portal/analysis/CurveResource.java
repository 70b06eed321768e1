package org.arcwise.portal.analysis;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.arcwise.portal.curves.MeasuredCurve;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.history.StackRules;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/measurements/{id}/curve")
@Tag(name = "Analysis")
public class CurveResource {
    private final StoredCurves curves;
    private final StackRules rules;

    CurveResource(StoredCurves curves, StackRules rules) {
        this.curves = curves;
        this.rules = rules;
    }

    @GET
    @Operation(summary = "The impedance, its noise and its resistances, with no circuit assumed")
    public CurveView curve(long id) {
        MeasuredCurve measured = curves.of(id);
        return CurveView.of(measured, rules.of(measured.stackId()).bandRanges());
    }
}
