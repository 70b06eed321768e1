package org.arcwise.portal.history.summary;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/overview")
@Tag(name = "History")
public class OverviewResource {
    private final Overview overview;

    OverviewResource(Overview overview) {
        this.overview = overview;
    }

    @GET
    @Operation(
            summary = "Every stack's health in brief, worst first",
            description = "It follows a change within a few seconds.")
    public List<StackOverview> readOverview() {
        return overview.worstFirst();
    }
}
