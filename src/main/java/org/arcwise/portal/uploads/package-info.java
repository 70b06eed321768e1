/** Takes files into a stack: spectra, time records and tables of conditions. Start at {@code Uploads}. */
package org.arcwise.portal.uploads;
