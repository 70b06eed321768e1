/** Rates of ageing, overall and today's, and when they would reach a limit. */
package org.arcwise.health.trends;
