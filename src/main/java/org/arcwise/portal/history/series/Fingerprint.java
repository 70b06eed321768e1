package org.arcwise.portal.history.series;

import java.util.Objects;
import org.arcwise.health.Assessor;
import org.arcwise.health.series.Placement;
import org.arcwise.portal.history.series.MeasurementState.FitState;
import org.jspecify.annotations.Nullable;

/** A hash of all that the judgement of a series depends on, the same in every process. */
public final class Fingerprint {
    private long hash = Assessor.VERSION;

    private Fingerprint() {}

    /** @param arcs null to leave the fits out */
    public static long of(StackSeries all, SeriesMembers series, @Nullable ArcRule arcs) {
        var print = new Fingerprint();
        print.add(all.rules().toString());
        print.add(all.compensated().toString());
        print.add(all.circuitIsSet());
        print.add(all.timeline().isOperatingTime());
        print.add(all.stack().areaPerCellCm2(series.channel()));
        print.add(series.channel());
        all.events().stream()
                .filter(event -> event.concerns(series.channel()))
                .forEach(event -> print.add(event.toString()));
        for (MeasurementState state : series.states()) {
            Placement at = state.placement();
            print.add(state.id());
            print.add(at.name());
            print.add(at.conditions());
            print.add(all.timeline().hours(at.operatingHours(), at.measuredAt()));
            print.add(all.timeline().date(at.operatingHours(), at.measuredAt()));
            print.add(state.curve());
            print.add(state.validity() == null ? null : state.validity().name());
            print.add(state.picked());
            FitState fits = state.fits();
            if (arcs != null && fits != null) {
                print.add(fits.answerId());
                print.add(arcs.awaitedBy(state));
            }
        }
        all.acknowledgementsOf(series).forEach(print::add);
        print.add(arcs == null ? "no fits" : arcs.arcs());
        return print.hash;
    }

    /** The value's own hash must not be its identity, as an enum's is. */
    private void add(@Nullable Object value) {
        hash = Long.rotateLeft((hash ^ Objects.hashCode(value)) * 0x9E3779B97F4A7C15L, 29) + 1;
    }
}
