package org.arcwise.portal.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.arcwise.portal.export.FitTables.FitTable;
import org.arcwise.portal.fits.Fits;
import org.arcwise.portal.fits.Fits.Posterior;
import org.arcwise.portal.measurements.Measurements;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/fits/{id}/export")
@Tag(name = "Export")
public class FitExportResource {
    private final Fits fits;
    private final Measurements measurements;

    FitExportResource(Fits fits, Measurements measurements) {
        this.fits = fits;
        this.measurements = measurements;
    }

    @GET
    @Produces(MediaType.WILDCARD)
    @Operation(
            summary = "Download a fit's tables",
            description = "CSV by default. Without a table, CSV holds the parameters and a workbook holds them all.")
    public Response exportFit(long id, @RestQuery @Nullable TableFormat format, @RestQuery @Nullable FitTable table) {
        Posterior posterior = fits.posterior(id);
        String name = measurements.get(posterior.fit().measurementId()).name;
        TableFormat chosen = format == null ? TableFormat.CSV : format;
        return chosen.download(
                name + " fit " + id,
                chosen.choose(table, FitTable.values())
                        .map(each -> FitTables.of(each, posterior, name))
                        .toList());
    }
}
