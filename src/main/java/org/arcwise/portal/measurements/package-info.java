/** Stores and changes measurements, and tells the other features of it. */
package org.arcwise.portal.measurements;
