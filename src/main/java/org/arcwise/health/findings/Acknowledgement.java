package org.arcwise.health.findings;

import java.time.Instant;

/**
 * Someone's word that they have seen a finding.
 *
 * @param measurementId the finding's first changed measurement at that time
 * @param indicator the one that led the finding, which then stood at {@code percent}
 */
public record Acknowledgement(
        long measurementId, String indicator, double percent, String author, String comment, Instant at) {}
