/**
 * Containers of named arrays: MATLAB, TDMS and LVM. Each is listed first, and its values are streamed on demand.
 * Whether the arrays are a spectrum or a time record is decided elsewhere.
 */
package org.arcwise.formats.arrays;
