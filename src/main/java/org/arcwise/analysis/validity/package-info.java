/** The Kramers-Kronig check: whether the cell was steady and linear during its sweep. */
package org.arcwise.analysis.validity;
