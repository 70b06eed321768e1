/**
 * What the pages draw of a finished fit: bands, residuals, parts and densities.
 * All of it is computed from stored draws.
 */
package org.arcwise.circuit.view;
