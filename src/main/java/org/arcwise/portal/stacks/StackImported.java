package org.arcwise.portal.stacks;

/** Fired inside the transaction that brought a stack's rows from an archive, after its {@link StackChanged}. */
public record StackImported(long stackId) {}
