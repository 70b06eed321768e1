package org.arcwise.portal.uploads.conditions;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadForm;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks/{id}/conditions")
@Tag(name = "Uploads")
public class ConditionsResource {
    /** @param measurementIds left out: all of the stack */
    public record NamePatternEdit(
            @Nullable List<Long> measurementIds,
            String pattern,
            @Nullable DateOrder dateOrder,
            @Nullable Boolean preview) {}

    private final ConditionEditor editor;
    private final ConditionTables tables;
    private final OwnConditions own;
    private final LabTime labTime;

    ConditionsResource(ConditionEditor editor, ConditionTables tables, OwnConditions own, LabTime labTime) {
        this.own = own;
        this.tables = tables;
        this.editor = editor;
        this.labTime = labTime;
    }

    @POST
    @Operation(summary = "Set times, channel or conditions of many measurements")
    public ConditionChanges setConditions(long id, ConditionEdit edit) {
        return editor.set(
                new ConditionEditor.Selection(id, edit.measurementIds(), Boolean.TRUE.equals(edit.preview())),
                edit.change(labTime, own.tolerances(id).keySet()),
                Objects.requireNonNullElse(edit.versions(), Map.of()));
    }

    @POST
    @Path("/from-names")
    @Operation(summary = "Take times, channel or conditions from a pattern in the file names")
    public ConditionChanges takeConditionsFromNames(long id, NamePatternEdit edit) {
        return editor.fromNames(
                new ConditionEditor.Selection(id, edit.measurementIds(), Boolean.TRUE.equals(edit.preview())),
                edit.pattern(),
                edit.dateOrder());
    }

    @POST
    @Path("/from-table")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Take times, channel or conditions from a CSV file or a workbook that lists the files",
            description = "measurementIds is a comma-separated list; left out, it is all of the stack.")
    public ConditionChanges takeConditionsFromTable(
            long id,
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String measurementIds,
            @RestQuery @Nullable DateOrder dateOrder,
            @RestForm @Nullable String preview) {
        if (file == null) {
            throw new InvalidInputException("No table was sent. Send it as a multipart field named \"file\".");
        }
        return editor.fromTable(
                new ConditionEditor.Selection(
                        id,
                        measurementIds == null ? null : Checks.ids("measurementIds", measurementIds),
                        UploadForm.flag("preview", preview, false)),
                tables.require(id, UploadForm.incoming(file)),
                dateOrder);
    }
}
