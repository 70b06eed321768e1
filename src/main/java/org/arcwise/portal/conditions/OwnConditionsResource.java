package org.arcwise.portal.conditions;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.formats.conditions.OwnCondition;
import org.arcwise.portal.stacks.Stacks;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/stacks/{id}/own-conditions")
@Tag(name = "Uploads")
public class OwnConditionsResource {
    public record OwnConditionList(List<OwnCondition> conditions) {}

    private final Stacks stacks;
    private final OwnConditions conditions;

    OwnConditionsResource(Stacks stacks, OwnConditions conditions) {
        this.stacks = stacks;
        this.conditions = conditions;
    }

    @GET
    @Operation(
            summary = "List the conditions that the stack defines",
            description = "Measurements hold their values in `own`, by \"name (unit)\".")
    public OwnConditionList listOwnConditions(long id) {
        stacks.get(id);
        return new OwnConditionList(conditions.of(id));
    }

    @PUT
    public OwnConditionList replaceOwnConditions(long id, OwnConditionList list) {
        return new OwnConditionList(conditions.replace(id, list.conditions()));
    }
}
