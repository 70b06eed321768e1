package org.arcwise.portal.stacks;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.health.series.Condition;
import org.arcwise.spectrum.InvalidInputException;

/** A misspelt condition would be compensated for nothing, and nobody would know. */
final class CompensatedNames {
    private CompensatedNames() {}

    /** @param before those that it had, which may stay although their definition has gone */
    static void check(Stack stack, List<String> before) {
        List<String> added = new ArrayList<>(List.of(stack.compensate));
        added.removeAll(before);
        if (added.isEmpty()) {
            return;
        }
        List<Object> known =
                new ArrayList<>(Condition.BUILT_IN.stream().map(Condition::name).toList());
        List<?> own = Stack.getEntityManager()
                .createNativeQuery("select name from stack_condition where stack_id = ?1 order by name")
                .setParameter(1, stack.id)
                .getResultList();
        known.addAll(own);
        added.removeAll(known);
        if (!added.isEmpty()) {
            throw new InvalidInputException("The stack has no condition \"" + added.get(0)
                    + "\" to compensate. Define it first, or choose among " + known + ".");
        }
    }
}
