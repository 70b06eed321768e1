/** Simulates the excitation of a stack and the record that it gives. */
package org.arcwise.signal.simulation;
