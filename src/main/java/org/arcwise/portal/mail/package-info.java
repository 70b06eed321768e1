/**
 * E-mail through the lab's SMTP server, where one is set.
 * Knows nothing of what is sent or why.
 */
package org.arcwise.portal.mail;
