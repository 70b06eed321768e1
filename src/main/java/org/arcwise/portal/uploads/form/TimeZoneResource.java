package org.arcwise.portal.uploads.form;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/time-zone")
@Tag(name = "Uploads")
public class TimeZoneResource {
    public record LabTimeZone(String timeZone) {}

    private final LabTime labTime;

    TimeZoneResource(LabTime labTime) {
        this.labTime = labTime;
    }

    @GET
    @Operation(summary = "The time zone in which instruments' times are read")
    public LabTimeZone readTimeZone() {
        return new LabTimeZone(labTime.zone().getId());
    }
}
