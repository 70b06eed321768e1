/** Simulates a record, and fits it beside its truth. */
package org.arcwise.portal.simulator;
