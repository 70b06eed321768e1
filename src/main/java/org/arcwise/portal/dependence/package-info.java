/** Serves the laws by which a stack's resistances depend on its conditions. They are fitted on request, and nothing is stored. */
package org.arcwise.portal.dependence;
