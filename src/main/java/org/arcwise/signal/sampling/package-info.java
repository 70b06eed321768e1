/**
 * A time record as a stream of samples.
 * Its clock is checked, and the samples are put on an even grid.
 */
package org.arcwise.signal.sampling;
