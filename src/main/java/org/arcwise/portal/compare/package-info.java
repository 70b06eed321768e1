/** Serves the differences between measurements. */
package org.arcwise.portal.compare;
