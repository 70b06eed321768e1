package org.arcwise.portal.stacks;

/** Fired inside the transaction that changed a stack. */
public record StackChanged(long stackId, Change change) {
    public enum Change {
        CREATED,
        EDITED,
        /** Edited so that its automatic fits are out of date. */
        MODEL_EDITED,
        DELETED,
        RESTORED
    }
}
