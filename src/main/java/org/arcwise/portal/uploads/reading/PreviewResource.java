package org.arcwise.portal.uploads.reading;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.Map;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadForm;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/stacks/{id}/upload-preview")
@Tag(name = "Uploads")
public class PreviewResource {
    private final Previews previews;
    private final LabTime labTime;
    private final ObjectMapper json;

    PreviewResource(Previews previews, LabTime labTime, ObjectMapper json) {
        this.previews = previews;
        this.labTime = labTime;
        this.json = json;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Show how the first file of an upload would be read, and store nothing")
    public FilePreview previewUpload(long id, @BeanParam UploadForm form) {
        return previews.preview(id, form.files().get(0), form.settings(labTime, json, Map.of(), new ArrayList<>()));
    }
}
