/**
 * The model of one indicator over time, on the logarithmic scale: a piecewise linear level with rare steps and knees,
 * passing excursions, correlated scatter, and linear terms for conditions. Start at {@link org.arcwise.health.level.LevelModel}.
 */
package org.arcwise.health.level;
