/** What a series follows, and what is known of it at each measurement: resistances off the curve, and a circuit's values. */
package org.arcwise.health.indicators;
