/** The dated events of a stack. */
package org.arcwise.portal.history.log;
