package org.arcwise.portal.analysis;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import org.arcwise.circuit.CircuitComparison;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/measurements/{id}/circuits")
@Tag(name = "Analysis")
public class CircuitComparisonResource {
    private static final int MAX_ASKED = 5;

    private record Input(Spectrum spectrum, FitRequest settings) {}

    private final Measurements measurements;
    private final Stacks stacks;

    CircuitComparisonResource(Measurements measurements, Stacks stacks) {
        this.measurements = measurements;
        this.stacks = stacks;
    }

    @GET
    @Operation(summary = "Series of arcs, the presets, the stack's circuit and any others, by evidence and misfit")
    public CircuitComparison compareCircuits(long id, @RestQuery List<String> circuit) {
        if (circuit.size() > MAX_ASKED) {
            throw new InvalidInputException("Add at most " + MAX_ASKED + " circuits to one comparison.");
        }
        List<Model> others = new ArrayList<>();
        circuit.forEach(notation ->
                others.add(new Model.Typed(CircuitParser.parse(notation).toString())));
        // The comparison takes a second or two, and holds no connection meanwhile.
        Input input = QuarkusTransaction.requiringNew().call(() -> {
            Measurement measurement = measurements.get(id);
            FitRequest settings = stacks.get(measurement.stackId).fitDefaults();
            return new Input(
                    measurement.spectrum(),
                    settings.toBuilder()
                            .excludedPoints(measurement.excludedPoints())
                            .build());
        });
        if (input.settings.arcs() != null || input.settings.circuit() != null) {
            others.add(Model.of(input.settings.arcs(), null, input.settings.circuit()));
        }
        return CircuitComparison.of(input.spectrum, input.settings, others);
    }
}
