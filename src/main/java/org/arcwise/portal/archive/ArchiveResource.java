package org.arcwise.portal.archive;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.HashMap;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.causes.Labels;
import org.arcwise.portal.export.CsvExport;
import org.arcwise.portal.history.Histories;
import org.arcwise.portal.http.Downloads;
import org.arcwise.portal.stacks.StackView;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.InvalidInputException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks")
@Tag(name = "Archive")
public class ArchiveResource {
    private final Stacks stacks;
    private final Histories histories;
    private final Labels labels;
    private final ArchiveWriter writer;
    private final ArchiveImport imports;

    ArchiveResource(Stacks stacks, Histories histories, Labels labels, ArchiveWriter writer, ArchiveImport imports) {
        this.stacks = stacks;
        this.histories = histories;
        this.labels = labels;
        this.writer = writer;
        this.imports = imports;
    }

    @GET
    @Path("/{id}/archive")
    @Produces(MediaType.WILDCARD)
    @Operation(
            summary = "Download a whole stack as a zip",
            description = "Original files, conditions, events and results as CSV, and a description of each column.")
    public Response downloadArchive(long id) {
        String name = stacks.get(id).name;
        var results = new HashMap<String, CsvExport>();
        CsvExport.of(histories.read(id, TrendSpan.WHOLE), labels.ofStack(id))
                .forEach((table, csv) -> results.put("results/" + table + ".csv", csv));
        return Downloads.attachment(name + ".zip", "application/zip", out -> writer.write(id, results, out));
    }

    @POST
    @Path("/import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Make a new stack of an archive", description = "Without a name, it keeps its own.")
    public StackView importArchive(@RestForm @Nullable FileUpload file, @RestForm @Nullable String name)
            throws IOException {
        if (file == null) {
            throw new InvalidInputException("No archive was sent. Send it as a multipart field named \"file\".");
        }
        return imports.read(file.uploadedFile(), name);
    }
}
