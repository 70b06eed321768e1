/** Streams time records out of text and NumPy files, without holding them in memory. */
package org.arcwise.formats.records;
