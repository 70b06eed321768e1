package org.arcwise.portal.channels;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/stacks/{id}/channels")
@Tag(name = "Uploads")
public class ChannelResource {
    public record ChannelRename(String from, String to) {}

    private final ChannelEditor editor;

    ChannelResource(ChannelEditor editor) {
        this.editor = editor;
    }

    @GET
    public List<ChannelEditor.ChannelRow> listChannels(long id) {
        return editor.list(id);
    }

    @POST
    @Path("/rename")
    @Operation(
            summary = "Rename a channel, or merge it into the one that has the new name",
            description = "Later files that name the old channel follow it.")
    public ChannelEditor.RenamedChannel renameChannel(long id, ChannelRename rename) {
        return editor.rename(id, rename.from(), rename.to());
    }
}
