package org.arcwise.portal.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.causes.Labels;
import org.arcwise.portal.export.StackTables.StackTable;
import org.arcwise.portal.history.Histories;
import org.arcwise.portal.history.History;
import org.arcwise.portal.stacks.Stacks;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks/{id}/export")
@Tag(name = "Export")
public class StackExportResource {
    private final Stacks stacks;
    private final Histories histories;
    private final Labels labels;

    StackExportResource(Stacks stacks, Histories histories, Labels labels) {
        this.stacks = stacks;
        this.histories = histories;
        this.labels = labels;
    }

    @GET
    @Produces(MediaType.WILDCARD)
    @Operation(
            summary = "Download a stack's history and trends",
            description = "CSV by default. Without a table, CSV holds the history and a workbook holds both.")
    public Response exportStack(
            long id, @RestQuery @Nullable TableFormat format, @RestQuery @Nullable StackTable table) {
        History history = histories.read(id, TrendSpan.WHOLE);
        TableFormat chosen = format == null ? TableFormat.CSV : format;
        return chosen.download(
                stacks.get(id).name,
                chosen.choose(table, StackTable.values())
                        .map(each -> StackTables.of(each, history, labels.ofStack(id)))
                        .toList());
    }
}
