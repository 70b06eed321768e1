package org.arcwise.portal.disk;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/warnings")
@Tag(name = "Alerts")
public class WarningResource {
    private final Disks disks;

    WarningResource(Disks disks) {
        this.disks = disks;
    }

    @GET
    @Operation(summary = "Sentences on a disk that is filling up, for everyone")
    public List<String> listWarnings() {
        return disks.warnings();
    }
}
