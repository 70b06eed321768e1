package org.arcwise.portal.bin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/bin")
@Tag(name = "Bin")
public class BinResource {
    private final Bin bin;

    BinResource(Bin bin) {
        this.bin = bin;
    }

    @GET
    public Page<Bin.BinEntry> listBin(
            @RestQuery @Nullable String search,
            @RestQuery @DefaultValue("true") boolean descending,
            @BeanParam Paging paging) {
        return bin.list(search, descending, paging);
    }
}
