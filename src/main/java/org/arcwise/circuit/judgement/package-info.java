/**
 * What may be believed of a fit: whether its circuit follows the circuit-free curve, and which numbers the data leave
 * open. The findings are typed, and all their sentences stand in one class.
 */
package org.arcwise.circuit.judgement;
