/**
 * Tells people what happened while nobody was looking: in the portal, by e-mail and by webhook.
 * An alert and its deliveries are stored in one transaction, and sent afterwards.
 */
package org.arcwise.portal.alerts;
