package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.arcwise.health.TrendSpan;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.stacks.Stacks;

/** Computes a history afresh at each reading, so that it always agrees with the measurements and their fits. */
@ApplicationScoped
@Transactional
public class Histories {
    private final Sql sql;
    private final Stacks stacks;
    private final StackRules rules;

    Histories(Sql sql, Stacks stacks, StackRules rules) {
        this.sql = sql;
        this.stacks = stacks;
        this.rules = rules;
    }

    public History read(long stackId, TrendSpan span) {
        return snapshot(stackId).history(span);
    }

    StackSnapshot snapshot(long stackId) {
        return StackSnapshot.load(sql, stacks.get(stackId), rules.read(stackId));
    }
}
