package org.arcwise.portal.history.series;

import jakarta.enterprise.context.ApplicationScoped;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.fits.ArcPolicy;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.stacks.Stack;
import org.jspecify.annotations.Nullable;

/** Gives each automatic fit the number of arcs of its series' {@link ArcRule}. */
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
        Stack stack = Stack.findById(measurement.stackId);
        StackSeries all = StackSeries.load(sql, stack, rules.of(stack.id), measurement.channel);
        return all.holding(measurement.id)
                .map(series -> ArcRule.of(sql, all, series).arcsFor(measurement.id))
                .orElse(null);
    }
}
