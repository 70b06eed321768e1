package org.arcwise.portal.analysis;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.arcwise.analysis.validity.Validity;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/measurements/{id}/validity")
@Tag(name = "Analysis")
public class ValidityResource {
    private final Validities validities;

    ValidityResource(Validities validities) {
        this.validities = validities;
    }

    @GET
    @Operation(
            summary =
                    "The Kramers-Kronig verdict and residuals, within the stack's frequency range and without the points excluded by hand")
    public Validity validity(long id) {
        return validities.of(id);
    }
}
