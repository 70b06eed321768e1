/** Stores what the first screen and the home page show, and keeps it up to date. */
package org.arcwise.portal.history.summary;
