package org.arcwise.portal.watch;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/stacks")
@Tag(name = "Watched folders")
public class WatchResource {
    private final FolderWatches watches;

    WatchResource(FolderWatches watches) {
        this.watches = watches;
    }

    @GET
    @Path("/watch-roots")
    @Operation(summary = "The folders under which a watchFolder may lie")
    public List<String> listWatchRoots() {
        return watches.roots();
    }

    @GET
    @Path("/{id}/watch")
    @Operation(summary = "How the watching of a stack's folder goes")
    public FolderWatches.WatchStatus readWatchStatus(long id) {
        return watches.status(id);
    }

    @POST
    @Path("/{id}/watch/retry")
    @Operation(summary = "Read the refused files again", description = "As after the stack has learned their columns.")
    public void retryRefusedFiles(long id) {
        watches.retryRefused(id);
    }
}
