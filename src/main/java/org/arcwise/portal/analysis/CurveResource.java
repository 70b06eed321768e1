package org.arcwise.portal.analysis;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/measurements/{id}/curve")
@Tag(name = "Analysis")
public class CurveResource {
    private final CurveViews curves;

    CurveResource(CurveViews curves) {
        this.curves = curves;
    }

    @GET
    @Operation(summary = "The impedance, its noise and its resistances, with no circuit assumed")
    public CurveView curve(long id) {
        return curves.of(id);
    }
}
