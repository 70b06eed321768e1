package org.arcwise.portal.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.arcwise.portal.causes.Labels;
import org.arcwise.portal.history.StackEvents;
import org.arcwise.portal.history.log.StackEventDetails;
import org.arcwise.portal.history.log.StackEventKind;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.jobs.JobHandler;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.stacks.StackSettings;
import org.arcwise.portal.stacks.StackView;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.portal.uploads.Uploads;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.jspecify.annotations.Nullable;

/** Creates the demo stack, and uploads its simulated files in a job, as a test bench would. */
@ApplicationScoped
public class Demo implements JobHandler {
    private static final String NOTES =
            "Simulated data: nothing here was measured. All six cells age slowly, two run short of fuel"
                    + " twice (the first time is labelled), one fails, and one measurement is bad. The temperature wanders by 14 K, and is compensated.";

    private final Stacks stacks;
    private final StackEvents events;
    private final Uploads uploads;
    private final Jobs jobs;
    private final Labels labels;

    Demo(Stacks stacks, StackEvents events, Uploads uploads, Jobs jobs, Labels labels) {
        this.stacks = stacks;
        this.events = events;
        this.uploads = uploads;
        this.jobs = jobs;
        this.labels = labels;
    }

    @Transactional
    StackView create() {
        Instant start = Instant.now().truncatedTo(ChronoUnit.HOURS).minus(Duration.ofHours(DemoSpectra.LAST_HOUR));
        StackView stack = stacks.create(new StackSettings(
                "Demo stack (simulated)",
                NOTES,
                DemoSpectra.CELLS,
                100.0,
                start,
                3,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                List.of("temperatureC"),
                null));
        note(stack, StackEventKind.FUEL_CHANGE, "New fuel flow controller fitted.", DemoSpectra.SHORT_OF_FUEL_FROM);
        note(
                stack,
                StackEventKind.FUEL_CHANGE,
                "Controller recalibrated: fuel utilisation had been higher than logged.",
                DemoSpectra.SHORT_OF_FUEL_UNTIL);
        note(
                stack,
                StackEventKind.THERMAL_CYCLE,
                "Cooled to room temperature after a power cut.",
                DemoSpectra.THERMAL_CYCLE_HOUR);
        jobs.enqueue(kind(), stack.id(), JobPriority.REQUESTED);
        return stack;
    }

    @Override
    public String kind() {
        return "demo";
    }

    // A second run finds duplicates, which are not stored again.
    @Override
    public void run(long stackId) {
        try {
            Instant start = stacks.view(stackId).startedAt();
            for (int hours = 0; hours <= DemoSpectra.LAST_HOUR; hours += DemoSpectra.HOURS_APART) {
                for (int cell = 1; cell <= DemoSpectra.CELLS; cell++) {
                    upload(stackId, cell, hours, start == null ? null : start.plus(Duration.ofHours(hours)));
                }
            }
        } catch (ProblemException e) {
            // A stack that went to the bin meanwhile needs no more files.
            if (e.status() != 404) {
                throw e;
            }
        }
    }

    private void upload(long stackId, int cell, int hours, @Nullable Instant at) {
        jobs.throwIfStopping();
        Conditions conditions =
                new Conditions("Cell " + cell, at, (double) hours, 30.0, null, DemoSpectra.temperatureC(hours), 70.0);
        String name = String.format(Locale.ROOT, "simulated_cell%d_%04dh.csv", cell, hours);
        var stored = uploads.upload(stackId, name, DemoSpectra.csv(cell, hours), UploadSettings.of(conditions, true));
        if (DemoSpectra.isLabelled(cell, hours)) {
            stored.forEach(measurement -> labels.set(measurement.id(), "fuel shortage (simulated)"));
        }
    }

    private void note(StackView stack, StackEventKind kind, String note, double hours) {
        events.add(stack.id(), new StackEventDetails(kind, note, null, null, hours, false, null));
    }
}
