package org.arcwise.portal.uploads;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arcwise.formats.conditions.OwnCondition;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.NothingReadException;
import org.arcwise.portal.uploads.form.UnusedFields;
import org.arcwise.portal.uploads.form.UploadForm;
import org.arcwise.portal.uploads.form.UploadResult;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/api/stacks/{id}/measurements")
@Tag(name = "Uploads")
public class UploadResource {
    private static final int REASONS_IN_DETAIL = 20;

    private final Uploads uploads;
    private final OwnConditions definitions;
    private final LabTime labTime;
    private final ObjectMapper json;

    UploadResource(Uploads uploads, OwnConditions definitions, LabTime labTime, ObjectMapper json) {
        this.definitions = definitions;
        this.uploads = uploads;
        this.labTime = labTime;
        this.json = json;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(
            summary = "Upload measurements",
            description =
                    "When no file could be read it answers 422, or 200 to a request with \"Prefer: handling=lenient\".")
    public RestResponse<UploadResult> upload(
            long id, @BeanParam UploadForm form, @Context HttpHeaders headers, @Context UriInfo address) {
        List<OwnCondition> own = definitions.of(id);
        List<String> warnings = UnusedFields.ofCurrentRequest(
                address, own.stream().map(OwnCondition::name).toList());
        UploadResult result = uploads.upload(
                        id, form.files(), form.settings(labTime, json, UploadForm.ownValues(own, warnings), warnings))
                .withWarnings(warnings);
        if (!result.measurements().isEmpty()
                || !result.records().isEmpty()
                || result.accepted().stream().anyMatch(file -> BenchLogs.NOTE.equals(file.note()))) {
            return RestResponse.status(RestResponse.Status.CREATED, result);
        }
        // A folder holds read-me files too, and a browser logs each 422 as an error.
        if (Objects.toString(headers.getHeaderString("Prefer"), "").contains("handling=lenient")) {
            return RestResponse.ok(result);
        }
        throw new NothingReadException(reasons(result), result);
    }

    @ServerExceptionMapper
    public Response nothingRead(NothingReadException refusal) {
        return refusal.toResponse();
    }

    private static String reasons(UploadResult result) {
        if (result.rejected().isEmpty()) {
            return "The upload holds no spectrum, and its table of conditions names none that is stored. Send the table"
                    + " together with its spectra, or after them.";
        }
        int more = result.rejected().size() - REASONS_IN_DETAIL;
        return result.rejected().stream()
                        .limit(REASONS_IN_DETAIL)
                        .map(file -> file.file() + ": " + file.reason())
                        .collect(Collectors.joining("\n"))
                + (more > 0 ? "\n" + more + " more files could not be read." : "");
    }
}
