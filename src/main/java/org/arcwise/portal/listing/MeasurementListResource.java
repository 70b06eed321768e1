package org.arcwise.portal.listing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks/{id}/measurements")
@Tag(name = "Measurements")
public class MeasurementListResource {
    private final MeasurementViews views;

    MeasurementListResource(MeasurementViews views) {
        this.views = views;
    }

    @GET
    public Page<MeasurementRow> listMeasurements(
            long id,
            @RestQuery @Nullable String search,
            @RestQuery @Nullable MeasurementOrder sort,
            @RestQuery @DefaultValue("false") boolean descending,
            @BeanParam Paging paging) {
        return views.list(id, search, sort == null ? MeasurementOrder.TIME : sort, descending, paging);
    }
}
