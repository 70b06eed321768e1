package org.arcwise.portal.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.RecordComponentInfo;
import org.jspecify.annotations.Nullable;

/** Writes the conventions of {@link ApiJson} into the OpenAPI document, from which the frontend's types come. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiSchemas implements OASFilter {
    private static final DotName NULLABLE = DotName.createSimple(Nullable.class);

    private final List<ClassInfo> records;

    public ApiSchemas(IndexView index) {
        records = index.getKnownClasses().stream()
                .filter(type -> type.isRecord() && type.name().toString().startsWith("org.arcwise."))
                .sorted(Comparator.comparingInt(type -> -type.simpleName().length()))
                .toList();
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getComponents() == null || api.getComponents().getSchemas() == null) {
            return;
        }
        api.getComponents().getSchemas().forEach((name, schema) -> {
            if (schema.getEnumeration() != null) {
                schema.setEnumeration(schema.getEnumeration().stream()
                        .<Object>map(value -> ApiNames.of(value.toString()))
                        .toList());
            } else if (schema.getProperties() != null) {
                recordBehind(name, schema).ifPresent(type -> describe(type, schema));
            }
        });
    }

    // A generic record's schema has its type arguments appended to the name.
    private Optional<ClassInfo> recordBehind(String name, Schema schema) {
        return records.stream()
                .filter(type -> name.startsWith(type.simpleName()))
                .filter(type -> type.recordComponents().stream()
                        .allMatch(component -> schema.getProperties().containsKey(component.name())))
                .findFirst();
    }

    private static void describe(ClassInfo type, Schema schema) {
        Map<String, Schema> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        for (RecordComponentInfo component : type.recordComponentsInDeclarationOrder()) {
            Schema property = Objects.requireNonNull(schema.getProperties().get(component.name()));
            boolean nullable = component.type().hasAnnotation(NULLABLE)
                    || component.field().type().hasAnnotation(NULLABLE);
            properties.put(component.name(), nullable ? orNull(property) : property);
            if (!nullable) {
                required.add(component.name());
            }
        }
        schema.setProperties(properties);
        schema.setRequired(required);
    }

    private static Schema orNull(Schema property) {
        if (property.getRef() != null) {
            return OASFactory.createSchema()
                    .addAnyOf(OASFactory.createSchema().ref(property.getRef()))
                    .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL));
        }
        if (property.getType() != null && !property.getType().contains(SchemaType.NULL)) {
            property.addType(SchemaType.NULL);
        }
        return property;
    }
}
