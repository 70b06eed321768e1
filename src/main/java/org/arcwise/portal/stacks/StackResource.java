package org.arcwise.portal.stacks;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks")
@Tag(name = "Stacks")
public class StackResource {
    private final Stacks stacks;

    StackResource(Stacks stacks) {
        this.stacks = stacks;
    }

    @GET
    public Page<StackView> listStacks(@RestQuery @Nullable String search, @BeanParam Paging paging) {
        return stacks.list(search, paging);
    }

    @POST
    @ResponseStatus(201)
    public StackView createStack(StackSettings settings) {
        return stacks.create(settings);
    }

    @GET
    @Path("/{id}")
    public StackView readStack(long id) {
        return stacks.view(id);
    }

    @PUT
    @Path("/{id}")
    @Operation(
            summary = "Replace a stack's settings",
            description = "A new model, priors or frequency range refits its measurements.")
    public StackView changeStack(long id, StackSettings settings) {
        return stacks.update(id, settings);
    }

    @DELETE
    @Path("/{id}")
    public void moveStackToBin(long id) {
        stacks.delete(id);
    }

    @POST
    @Path("/{id}/restore")
    public StackView restoreStack(long id) {
        return stacks.restore(id);
    }
}
