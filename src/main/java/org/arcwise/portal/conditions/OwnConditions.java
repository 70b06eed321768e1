package org.arcwise.portal.conditions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.OwnCondition;
import org.arcwise.formats.text.Row;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.StackChanged;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The conditions that a stack defines. Removing one keeps the stored values, but they no longer split series. */
@ApplicationScoped
@Transactional
public class OwnConditions {
    private static final int MOST = 20;

    private final Sql sql;
    private final Stacks stacks;
    private final Event<StackChanged> changes;
    private final Event<UserAction> actions;
    private final LiveEvents live;

    OwnConditions(Sql sql, Stacks stacks, Event<StackChanged> changes, Event<UserAction> actions, LiveEvents live) {
        this.sql = sql;
        this.stacks = stacks;
        this.changes = changes;
        this.actions = actions;
        this.live = live;
    }

    public List<OwnCondition> of(long stackId) {
        return read(sql, stackId);
    }

    public static List<OwnCondition> read(Sql sql, long stackId) {
        return sql.query(
                "select name, unit, tolerance from stack_condition where stack_id = ? order by name",
                row -> new OwnCondition(row.getString(1), row.getString(2), row.getDouble(3)),
                stackId);
    }

    public Map<String, Double> tolerances(long stackId) {
        return of(stackId).stream().collect(Collectors.toMap(OwnCondition::label, OwnCondition::tolerance));
    }

    /** The built-in conditions, then the stack's. */
    public List<ConditionField> fields(long stackId) {
        return Stream.concat(
                        ConditionField.BUILT_IN.stream(), of(stackId).stream().map(OwnCondition::field))
                .toList();
    }

    public List<OwnCondition> replace(long stackId, List<OwnCondition> wanted) {
        Checks.between("The number of conditions", wanted.size(), 0, MOST);
        List<OwnCondition> checked = wanted.stream().map(OwnConditions::checked).toList();
        if (checked.stream()
                        .map(one -> ConditionField.key(one.name()))
                        .distinct()
                        .count()
                < checked.size()) {
            throw new InvalidInputException("Two conditions have the same name. Rename or remove one.");
        }
        sql.update("delete from stack_condition where stack_id = ?", stackId);
        add(stackId, checked);
        return of(stackId);
    }

    public void add(long stackId, List<OwnCondition> more) {
        Stack stack = stacks.get(stackId);
        more.forEach(one -> sql.update(
                "insert into stack_condition values (?, ?, ?, ?) on conflict do nothing",
                stackId,
                one.name(),
                one.unit(),
                one.tolerance()));
        changes.fire(new StackChanged(stackId, StackChanged.Change.EDITED));
        actions.fire(new UserAction("changed", "stack", stackId, stack.name + ": its own conditions"));
        live.publish(LiveEvent.stack(stackId));
    }

    private static OwnCondition checked(@Nullable OwnCondition given) {
        if (given == null) {
            throw new InvalidInputException("Each condition needs a name, a unit and a tolerance.");
        }
        String name = Checks.name("name", given.name(), 40);
        if (!name.matches("\\p{L}[\\p{L}\\p{N} _-]*")
                || ConditionColumns.namesCondition(ConditionField.BUILT_IN, name)) {
            throw new InvalidInputException("A condition cannot be called " + Row.quote(name)
                    + ". Use letters, digits and spaces, and not the name of a built-in one.");
        }
        Checks.between("tolerance", given.tolerance(), 0, 1e12);
        return new OwnCondition(name, Checks.text("unit", given.unit().strip(), 20), given.tolerance());
    }
}
