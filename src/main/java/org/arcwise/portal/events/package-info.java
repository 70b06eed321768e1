/** Tells open pages and other instances what has changed. */
package org.arcwise.portal.events;
