/**
 * The Morlet transform of current and voltages, streamed octave by octave.
 * Each band's regression gives an impedance, its coherence and its error.
 */
package org.arcwise.signal.wavelet;
