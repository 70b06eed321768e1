/**
 * From sampled current and voltage to impedance, and the simulation of such signals. {@link
 * org.arcwise.signal.RecordEstimator} is the way in.
 */
package org.arcwise.signal;
