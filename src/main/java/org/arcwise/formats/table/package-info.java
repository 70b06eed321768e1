/**
 * Named columns of cells to sweeps, once for all formats.
 * It settles columns, units, channels, sweeps and sign, and says each guess.
 */
package org.arcwise.formats.table;
