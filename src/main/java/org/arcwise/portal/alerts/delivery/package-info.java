/**
 * Carries stored alerts out of the portal, by webhook and e-mail, until they arrive or are given up;
 * and the administrators' routes for webhooks and the log.
 */
package org.arcwise.portal.alerts.delivery;
