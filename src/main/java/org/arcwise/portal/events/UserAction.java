package org.arcwise.portal.events;

/**
 * Fired inside the transaction of a change that belongs in the audit log.
 *
 * @param action a verb in the past tense, such as "uploaded"
 * @param kind what was acted on, such as "measurement"
 */
public record UserAction(String action, String kind, long id, String summary) {}
