package org.arcwise.portal.records;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks/{id}/records")
@Tag(name = "Time records")
public class StackRecordsResource {
    public record JoinRequest(List<Long> recordIds) {}

    private final Records records;

    StackRecordsResource(Records records) {
        this.records = records;
    }

    @GET
    @Operation(summary = "List a stack's time records, or find the one that a measurement came from")
    public Page<RecordRow> listTimeRecords(long id, @RestQuery @Nullable Long measurementId, @BeanParam Paging paging) {
        return records.list(id, measurementId, paging);
    }

    @POST
    @Path("/join")
    @ResponseStatus(202)
    @Operation(summary = "Join records into one; when it is done, their own spectra go to the bin")
    public RecordRow joinTimeRecords(long id, JoinRequest request) {
        return records.join(id, request.recordIds());
    }
}
