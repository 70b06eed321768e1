package org.arcwise.portal.simulator;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.signal.simulation.PaperPreset;
import org.arcwise.signal.simulation.SimulationSetup;
import org.arcwise.spectrum.InvalidInputException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/simulations")
@Tag(name = "Simulator")
public class SimulatorResource {
    private static final long MOST_SECONDS = 120;

    public record SimulatorPreset(PaperPreset preset, String title, SimulationSetup setup) {}

    /** Simulations bypass the job queue, so they take turns rather than crowd out the lab's fits. */
    private final Semaphore turn = new Semaphore(1, true);

    @GET
    @Path("/presets")
    public List<SimulatorPreset> listSimulatorPresets() {
        return Arrays.stream(PaperPreset.values())
                .map(preset -> new SimulatorPreset(preset, preset.title(), preset.setup()))
                .toList();
    }

    @POST
    @Operation(summary = "Simulate signals, estimate their spectrum and fit it; nothing is stored")
    public Simulation simulate(SimulationRequest request) throws InterruptedException {
        SimulationSetup setup = request.setup();
        if (!turn.tryAcquire(MOST_SECONDS / 2, TimeUnit.SECONDS)) {
            throw new ProblemException(429, "Other simulations are running. Try again in a minute.");
        }
        try {
            long startNanos = System.nanoTime();

            return Simulation.run(setup, request.fit(), request.seedInForce(), progress -> {
                if (System.nanoTime() - startNanos > TimeUnit.SECONDS.toNanos(MOST_SECONDS)) {
                    throw new InvalidInputException("The fit took over two minutes. Use VB, or fewer arcs.");
                }
            });
        } finally {
            turn.release();
        }
    }
}
