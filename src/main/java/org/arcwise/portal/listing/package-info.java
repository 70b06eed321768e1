/** Measurements as the API shows them, alone and in lists: joined with their curves and their fits. */
package org.arcwise.portal.listing;
