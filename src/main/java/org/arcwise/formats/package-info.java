/** Bytes → spectra or time records, recognised by their content. Start at {@code SpectrumFiles}. */
package org.arcwise.formats;
