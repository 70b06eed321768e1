/** A spectrum and its noise, prepared for the linear fits of the analyses. */
package org.arcwise.analysis.points;
