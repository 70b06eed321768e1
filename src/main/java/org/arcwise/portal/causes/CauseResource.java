package org.arcwise.portal.causes;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/measurements/{id}")
@Tag(name = "Causes")
public class CauseResource {
    /** @param cause a short text, such as "drying" */
    public record CauseLabel(String cause) {}

    private final Labels labels;
    private final Diagnoses diagnoses;

    CauseResource(Labels labels, Diagnoses diagnoses) {
        this.labels = labels;
        this.diagnoses = diagnoses;
    }

    @PUT
    @Path("cause")
    @Operation(summary = "Label a measurement with what it turned out to be")
    public CauseLabel setCause(long id, CauseLabel label) {
        return new CauseLabel(labels.set(id, label.cause()));
    }

    @DELETE
    @Path("cause")
    @Operation(summary = "Remove a measurement's label")
    public void removeCause(long id) {
        labels.remove(id);
    }

    @GET
    @Path("diagnosis")
    @Operation(
            summary = "The probable causes of a measurement's change",
            description =
                    "From the labels on stacks of the same kind, as they stand now. Its own label does not count.")
    public DiagnosisView getDiagnosis(long id) {
        return diagnoses.of(id);
    }
}
