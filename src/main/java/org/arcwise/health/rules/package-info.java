/** What a user sets for a stack: the threshold, the tolerances, the bands and the limits. */
package org.arcwise.health.rules;
