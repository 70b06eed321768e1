package org.arcwise.portal.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.arcwise.portal.analysis.CurveViews;
import org.arcwise.portal.analysis.Validities;
import org.arcwise.portal.export.CurveTables.CurveTable;
import org.arcwise.portal.listing.MeasurementViews;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/measurements/{id}/export")
@Tag(name = "Export")
public class CurveExportResource {
    private final MeasurementViews measurements;
    private final CurveViews curves;
    private final Validities validities;

    CurveExportResource(MeasurementViews measurements, CurveViews curves, Validities validities) {
        this.measurements = measurements;
        this.curves = curves;
        this.validities = validities;
    }

    @GET
    @Produces(MediaType.WILDCARD)
    @Operation(
            summary = "Download a measurement's resistances and curve, which need no fit",
            description = "CSV by default. Without a table, CSV holds the resistances and a workbook holds them all.")
    public Response exportCurve(
            long id, @RestQuery @Nullable TableFormat format, @RestQuery @Nullable CurveTable table) {
        var tables = new CurveTables(measurements.view(id), curves.of(id), validities.of(id));
        TableFormat chosen = format == null ? TableFormat.CSV : format;
        return chosen.download(
                tables.measurement().name(),
                chosen.choose(table, CurveTable.values()).map(tables::of).toList());
    }
}
