/** Loads a stack's series with their curves and fits, and has each judged when its inputs have changed. */
package org.arcwise.portal.history.series;
