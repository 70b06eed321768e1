/** The distribution of relaxation times with its band and peaks, of a spectrum or of a circuit. */
package org.arcwise.analysis.drt;
