package org.arcwise.portal.uploads.form;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.NumberColumn;
import org.arcwise.formats.conditions.OwnCondition;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.spectrum.InvalidInputException;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The fields of an upload. They arrive as text and are parsed here, so that a wrong one is refused by name. */
public class UploadForm {
    private static final int MAX_FILES = 5_000;

    @RestForm("file")
    @Schema(description = "One or more spectrum files, time records, zips, or tables of conditions")
    public @Nullable List<FileUpload> file;

    @RestForm
    @Schema(description = "ISO 8601; the lab's time unless it has an offset")
    public @Nullable String measuredAt;

    @RestForm
    @Schema(type = SchemaType.NUMBER)
    public @Nullable String operatingHours;

    @RestForm
    public @Nullable String channel;

    @RestForm
    @Schema(type = SchemaType.NUMBER)
    public @Nullable String currentA;

    @RestForm
    @Schema(type = SchemaType.NUMBER)
    public @Nullable String voltageV;

    @RestForm
    @Schema(type = SchemaType.NUMBER)
    public @Nullable String temperatureC;

    @RestForm
    @Schema(type = SchemaType.NUMBER)
    public @Nullable String fuelUtilisationPercent;

    @RestForm
    @Schema(type = SchemaType.BOOLEAN, description = "false stores without fitting")
    public @Nullable String fit;

    @RestForm
    @Schema(description = "ReadOptions as JSON: area, date order, sign and columns")
    public @Nullable String reading;

    @RestForm
    @Schema(type = SchemaType.BOOLEAN, description = "true makes the stack remember `reading` for this layout")
    public @Nullable String remember;

    @RestForm
    @Schema(description = "The only file to take from a zip, named as an earlier answer named it")
    public @Nullable String member;

    @RestForm
    @Schema(type = SchemaType.NUMBER, description = "For time records that have neither times nor a rate")
    public @Nullable String samplingRateHz;

    @RestForm
    @Schema(type = SchemaType.BOOLEAN, description = "true makes one spectrum of all the time records")
    public @Nullable String join;

    @RestForm
    @Schema(description = "day-first or month-first, as in `reading`")
    public @Nullable String dateOrder;

    @RestForm
    @Schema(description = "A pattern such as {date}_{hours}h that reads conditions from the file names")
    public @Nullable String namePattern;

    public List<IncomingFile> files() {
        if (file == null || file.isEmpty()) {
            throw new InvalidInputException(
                    "No file was sent. Send each as a multipart field named \"file\", with a file name.");
        }
        if (file.size() > MAX_FILES) {
            throw new ProblemException(
                    413,
                    String.format(
                            Locale.ROOT,
                            "One request may hold %,d files, and this has %,d. Send them in several.",
                            MAX_FILES,
                            file.size()));
        }
        return file.stream().map(UploadForm::incoming).toList();
    }

    /** @param guesses takes how a value was read, where it could mean two things */
    public UploadSettings settings(LabTime labTime, ObjectMapper json, Map<String, Double> own, List<String> guesses) {
        ReadOptions options = readOptions(json);
        Conditions given = new Conditions(
                channel == null || channel.isBlank() ? null : channel,
                labTime.read("measuredAt", measuredAt, options.dateOrder(), guesses),
                condition(ConditionField.OPERATING_HOURS, "operatingHours", operatingHours, guesses),
                condition(ConditionField.CURRENT, "currentA", currentA, guesses),
                condition(ConditionField.VOLTAGE, "voltageV", voltageV, guesses),
                condition(ConditionField.TEMPERATURE, "temperatureC", temperatureC, guesses),
                condition(ConditionField.FUEL_UTILISATION, "fuelUtilisationPercent", fuelUtilisationPercent, guesses),
                own);
        return new UploadSettings(
                given,
                flag("fit", fit, true),
                options,
                flag("remember", remember, false),
                member,
                number("samplingRateHz", samplingRateHz),
                flag("join", join, false),
                namePattern,
                UploadSettings.KEEP_ALL);
    }

    /** Each of a stack's own conditions is a field of the current request, under its name. */
    public static Map<String, Double> ownValues(List<OwnCondition> defined, List<String> guesses) {
        FormData form = CurrentRequestManager.get().getFormData();
        Map<String, Double> values = new HashMap<>();
        for (OwnCondition own : defined) {
            FormValue sent = form == null ? null : form.getFirst(own.name());
            values.compute(
                    own.label(),
                    (label, none) -> condition(
                            own.field(),
                            own.name(),
                            sent == null || sent.isFileItem() ? null : sent.getValue(),
                            guesses));
        }
        return values;
    }

    public static IncomingFile incoming(FileUpload upload) {
        String name = Objects.requireNonNullElse(upload.fileName(), "")
                .replace('\\', '/')
                .replaceAll("\\p{Cntrl}", " ");
        return new IncomingFile(name.isBlank() ? "unnamed" : name, upload.uploadedFile());
    }

    public static boolean flag(String field, @Nullable String text, boolean absent) {
        if (text == null || text.isBlank()) {
            return absent;
        }
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new InvalidInputException(field + " must be true or false, but is " + Row.quote(text) + ".");
        };
    }

    private static @Nullable Double condition(
            ConditionField field, String name, @Nullable String text, List<String> guesses) {
        return text == null || text.isBlank() ? null : NumberColumn.single(field, text.strip(), name, guesses);
    }

    private static @Nullable Double number(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        Double value = Numbers.parseOrNull(text.strip());
        if (value == null) {
            throw new InvalidInputException(field + " must be a number, but is " + Row.quote(text) + ".");
        }
        return value;
    }

    private ReadOptions readOptions(ObjectMapper json) {
        try {
            ReadOptions options =
                    reading == null || reading.isBlank() ? null : json.readValue(reading, ReadOptions.class);
            DateOrder order = dateOrder == null || dateOrder.isBlank()
                    ? null
                    : Arrays.stream(DateOrder.values())
                            .filter(candidate -> ApiNames.of(candidate).equals(dateOrder))
                            .findFirst()
                            .orElseThrow(
                                    () -> new InvalidInputException("dateOrder must be day-first or month-first."));
            return (options == null ? ReadOptions.NONE : options).orElse(ReadOptions.NONE.withDateOrder(order));
        } catch (JsonProcessingException malformed) {
            throw new InvalidInputException(
                    "reading is not valid. Send JSON with any of areaCm2, dateOrder, sign, swapLeads, columns, signals and layout, such as {\"sign\": \"negated\"}.");
        }
    }
}
