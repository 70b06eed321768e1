/** Serves a measurement's curve, validity and DRT, and the catalogue of circuits. */
package org.arcwise.portal.analysis;
