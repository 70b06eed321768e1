/** Sorts a stack's measurements into series of like with like, on one time axis. */
package org.arcwise.health.series;
