/** Serves a stack's history, and takes what users say of it: baselines, events and acknowledgements. */
package org.arcwise.portal.history;
