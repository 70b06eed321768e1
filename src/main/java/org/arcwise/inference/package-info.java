/**
 * Modes, variational approximations, importance sampling and NUTS for any log density, with their diagnostics.
 * It knows nothing of impedance.
 */
package org.arcwise.inference;
