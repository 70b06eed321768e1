package org.arcwise.portal.measurements;

import java.util.List;
import org.arcwise.spectrum.Spectrum;

/**
 * A spectrum to store.
 *
 * @param sweep which of the file's spectra it is, from zero
 * @param warnings the guesses made in reading it
 * @param fit whether to queue its automatic fits
 */
public record NewMeasurement(
        long stackId,
        long fileId,
        String fileName,
        int sweep,
        String format,
        String name,
        Spectrum spectrum,
        Conditions conditions,
        List<String> warnings,
        boolean fit) {}
