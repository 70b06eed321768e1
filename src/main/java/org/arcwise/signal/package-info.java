/** Records of current and voltage → spectra, by wavelets or by the period of a multisine. Start at {@code RecordEstimator}. */
package org.arcwise.signal;
