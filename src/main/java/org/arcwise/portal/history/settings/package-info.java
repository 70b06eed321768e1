/** Each stack's rules, and the note that its history is behind. */
package org.arcwise.portal.history.settings;
