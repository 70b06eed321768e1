package org.arcwise.portal.bin;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/admin/bin")
@Tag(name = "Bin")
public class PurgeResource {
    private final Purge purge;

    PurgeResource(Purge purge) {
        this.purge = purge;
    }

    @DELETE
    @Operation(summary = "Empty the bin", description = "Only a backup can bring back what it held.")
    public Purge.Purged emptyBin() {
        return purge.emptyBin();
    }
}
