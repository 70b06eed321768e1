package org.arcwise.portal.accounts.audit;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.arcwise.portal.accounts.audit.AuditLog.AuditEntryView;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/admin/audit")
@Tag(name = "Administration")
public class AuditResource {
    private final AuditLog log;

    AuditResource(AuditLog log) {
        this.log = log;
    }

    @GET
    @Operation(summary = "Who did what, in order of time")
    public Page<AuditEntryView> listAuditEntries(
            @RestQuery @Nullable String search,
            @RestQuery @DefaultValue("true") boolean descending,
            @BeanParam Paging paging) {
        return log.list(search, descending, paging);
    }
}
