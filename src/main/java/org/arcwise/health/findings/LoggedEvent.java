package org.arcwise.health.findings;

/**
 * Something that was done to a series' channel, or befell it.
 *
 * @param inWords as it stands within a sentence, such as "the thermal cycle"
 */
public record LoggedEvent(long id, double hours, String inWords, boolean renewsBaseline) {}
