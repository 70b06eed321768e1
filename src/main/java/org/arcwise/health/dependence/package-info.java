/**
 * The laws by which a channel's resistances depend on its conditions, fitted together and beside any ageing. Start at
 * {@link org.arcwise.health.dependence.ChannelDependence}.
 */
package org.arcwise.health.dependence;
