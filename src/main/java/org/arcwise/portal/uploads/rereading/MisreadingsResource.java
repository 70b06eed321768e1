package org.arcwise.portal.uploads.rereading;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/stacks/{id}/misread")
@Tag(name = "Uploads")
public class MisreadingsResource {
    private final Misreadings misreadings;

    MisreadingsResource(Misreadings misreadings) {
        this.misreadings = misreadings;
    }

    @GET
    @Operation(summary = "List the measurements whose files now read differently than when they were stored")
    public Misreadings.MisreadList listMisread(long id) {
        return misreadings.list(id);
    }

    @POST
    @Path("/read-again")
    @Operation(
            summary = "Read those files again",
            description = "Where the values change, the fits are replaced. Conditions that someone gave are kept.")
    public Misreadings.ReadAgain readMisreadAgain(long id) {
        return misreadings.correct(id);
    }
}
