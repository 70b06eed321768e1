/** Differences and averages of curves and fits. */
package org.arcwise.analysis.compare;
