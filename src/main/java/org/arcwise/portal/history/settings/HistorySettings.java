package org.arcwise.portal.history.settings;

import org.arcwise.health.rules.HealthRules;

/** @param version the version that was read, so that one person's change does not overwrite another's */
public record HistorySettings(HealthRules rules, int version) {}
