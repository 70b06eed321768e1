/** How a resistance may depend on an operating condition, and how much of that dependence a series can teach. */
package org.arcwise.health.conditions;
