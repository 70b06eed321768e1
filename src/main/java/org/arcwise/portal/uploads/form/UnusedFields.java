package org.arcwise.portal.uploads.form;

import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.arcwise.formats.text.Row;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** Names what a request sent and an upload does not take. Released scripts may send anything, so none of it is refused. */
public final class UnusedFields {
    private static final List<String> KNOWN = Arrays.stream(UploadForm.class.getDeclaredFields())
            .filter(field -> field.isAnnotationPresent(RestForm.class))
            .map(Field::getName)
            .toList();

    private UnusedFields() {}

    public static List<String> ofCurrentRequest(UriInfo address, List<String> ownConditions) {
        List<String> known =
                Stream.concat(KNOWN.stream(), ownConditions.stream()).toList();
        List<String> warnings = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        FormData form = CurrentRequestManager.get().getFormData();
        for (String name : form == null ? List.<String>of() : form) {
            Deque<FormValue> values = Objects.requireNonNull(form).get(name);
            if (!known.contains(name)) {
                values.stream()
                        .map(value -> value.isFileItem() && value.getFileName() != null
                                ? name + " (" + value.getFileName() + ")"
                                : name)
                        .distinct()
                        .forEach(unknown::add);
            } else if (!name.equals("file")
                    && values.stream()
                                    .filter(value -> !value.isFileItem())
                                    .map(FormValue::getValue)
                                    .distinct()
                                    .count()
                            > 1) {
                warnings.add("The field " + name
                        + " was sent with several values. Only the first was used, for all the files.");
            }
        }
        Row.listing("Fields not used", unknown)
                .ifPresent(list -> warnings.add(list + " An upload takes " + String.join(", ", known) + "."));
        Row.listing(
                        "Query parameters not used",
                        List.copyOf(address.getQueryParameters().keySet()))
                .ifPresent(list -> warnings.add(list + " Send them as fields of the form."));
        return warnings;
    }
}
