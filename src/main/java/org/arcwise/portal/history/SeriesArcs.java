package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.arcwise.circuit.FitRequest;
import org.arcwise.health.ArcElection;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.fits.ArcPolicy;
import org.arcwise.portal.fits.Fit;
import org.arcwise.portal.fits.FitFinished;
import org.arcwise.portal.fits.FitRole;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.MeasurementChanged;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.StackChanged;
import org.jspecify.annotations.Nullable;

/** Gives each automatic fit its series' number of arcs, and records the votes from which that number comes. */
@ApplicationScoped
public class SeriesArcs implements ArcPolicy {
    private final Sql sql;
    private final StackRules rules;

    SeriesArcs(Sql sql, StackRules rules) {
        this.sql = sql;
        this.rules = rules;
    }

    @Override
    public @Nullable Integer arcsFor(Measurement measurement) {
        long id = measurement.id;
        Stack stack = Stack.findById(measurement.stackId);
        StackSeries all = StackSeries.load(sql, stack, rules.of(stack.id).tolerances());
        return all.series().stream()
                .filter(series -> series.members().stream().anyMatch(member -> member.measurementId() == id))
                .findAny()
                .map(series -> all.election(series, stack))
                .filter(election -> !election.awaited().contains(id))
                .map(ArcElection::arcs)
                .orElse(null);
    }

    void onFit(@Observes FitFinished finished) {
        if (finished.role() != FitRole.AUTOMATIC) {
            return;
        }
        Fit fit = Fit.findById(finished.fitId());

        FitRequest request = fit.request();
        if (!fit.superseded && request.arcs() == null && request.circuit() == null) {
            ArcElection.Vote vote = ArcElection.Vote.of(finished.result());
            sql.update("delete from arc_vote where measurement_id = ?", fit.measurementId);
            sql.update(
                    "insert into arc_vote values (?, ?, ?, ?, ?)",
                    fit.measurementId,
                    vote.arcs(),
                    vote.describesData(),
                    vote.neededArcs(),
                    vote.clearArcs());
        }
    }

    void onMeasurement(@Observes MeasurementChanged changed) {
        if (changed.change() == MeasurementChanged.Change.SPECTRUM_EDITED) {
            sql.update("delete from arc_vote where measurement_id = ?", changed.measurementId());
        }
    }

    void onStack(@Observes StackChanged changed) {
        if (changed.change() == StackChanged.Change.MODEL_EDITED) {
            sql.update(
                    "delete from arc_vote v using measurement m where m.id = v.measurement_id and m.stack_id = ?",
                    changed.stackId());
        }
    }
}
