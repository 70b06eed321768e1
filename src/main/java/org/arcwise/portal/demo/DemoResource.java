package org.arcwise.portal.demo;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.arcwise.portal.stacks.StackView;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/demo")
@Tag(name = "Stacks")
public class DemoResource {
    private final Demo demo;

    DemoResource(Demo demo) {
        this.demo = demo;
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Create a simulated six-cell stack",
            description = "Its measurements are uploaded and fitted in the background.")
    public StackView createDemo() {
        return demo.create();
    }
}
