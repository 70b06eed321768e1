package org.arcwise.portal.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Tells the OpenAPI document what the scanner misses: each route's real success status, and the form of errors. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiResponses implements OASFilter {
    private final Map<String, String> statusByOperation = new HashMap<>();

    public ApiResponses(IndexView index) {
        for (AnnotationInstance status : index.getAnnotations(ResponseStatus.class)) {
            MethodInfo method = status.target().asMethod();
            statusByOperation.put(
                    method.declaringClass().simpleName() + "_" + method.name(),
                    String.valueOf(status.value().asInt()));
        }
    }

    @Override
    public Operation filterOperation(Operation operation) {
        APIResponses responses = operation.getResponses();
        String status = statusByOperation.get(operation.getOperationId());
        APIResponse success = responses.getAPIResponse("200");
        if (status != null && success != null) {
            responses.removeAPIResponse("200");
            responses.addAPIResponse(status, success.description("Success"));
        }
        responses.removeAPIResponse("400");
        responses.addAPIResponse(
                "default",
                OASFactory.createAPIResponse()
                        .description("An error; its detail names the cause and the remedy")
                        .content(OASFactory.createContent()
                                .addMediaType(
                                        Problem.MEDIA_TYPE,
                                        OASFactory.createMediaType()
                                                .schema(OASFactory.createSchema()
                                                        .ref("Problem")))));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getComponents()
                .addSchema(
                        "Problem",
                        typed(SchemaType.OBJECT)
                                .addProperty("title", typed(SchemaType.STRING))
                                .addProperty("status", typed(SchemaType.INTEGER))
                                .addProperty("detail", typed(SchemaType.STRING))
                                .required(List.of("title", "status", "detail")));
    }

    private static Schema typed(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
