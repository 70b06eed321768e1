package org.arcwise.portal.history.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.rules.Tolerances;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.http.Versions;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.Stacks;

/** Each stack's threshold, tolerances, bands and limits. */
@ApplicationScoped
@Transactional
public class StackRules {
    private final Sql sql;
    private final Stacks stacks;
    private final HistoryChanges changes;
    private final OwnConditions conditions;

    StackRules(Sql sql, Stacks stacks, HistoryChanges changes, OwnConditions conditions) {
        this.conditions = conditions;
        this.sql = sql;
        this.stacks = stacks;
        this.changes = changes;
    }

    public HealthRules of(long stackId) {
        return stored(stackId).rules();
    }

    public HistorySettings read(long stackId) {
        return stored(stacks.get(stackId).id);
    }

    public HistorySettings replace(long stackId, HistorySettings settings) {
        Stack stack = stacks.get(stackId);
        Stack.getEntityManager().lock(stack, LockModeType.PESSIMISTIC_WRITE);
        settings.rules().validate();
        Versions.requireSame(
                "stack's history settings", settings.version(), stored(stackId).version());
        sql.update("""
                insert into history_settings values (?, ?::json, ?)
                on conflict (stack_id) do update set rules = excluded.rules, version = excluded.version""", stackId, StoredJson.write(settings.rules().withKind(stack.kind)), settings.version() + 1);
        changes.announce(stack, "changed", "history settings");
        return stored(stackId);
    }

    public HistorySettings stored(long stackId) {
        HistorySettings saved = sql
                .query(
                        "select rules, version from history_settings where stack_id = ?",
                        row -> new HistorySettings(StoredJson.read(row.getString(1), HealthRules.class), row.getInt(2)),
                        stackId)
                .stream()
                .findAny()
                .orElse(new HistorySettings(HealthRules.DEFAULTS, 0));
        return Stack.<Stack>findByIdOptional(stackId)
                .map(stack -> new HistorySettings(
                        withOwnTolerances(saved.rules().following(stack.kind), stackId), saved.version()))
                .orElse(saved);
    }

    private HealthRules withOwnTolerances(HealthRules rules, long stackId) {
        Tolerances tolerances = rules.tolerances().withOwn(conditions.tolerances(stackId));
        return new HealthRules(rules.thresholdPercent(), tolerances, rules.bands(), rules.limits(), rules.kind());
    }
}
