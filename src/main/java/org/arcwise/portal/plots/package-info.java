/** Serves what a fit's charts draw: bands, densities and draws. */
package org.arcwise.portal.plots;
