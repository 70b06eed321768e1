/** Gives measurements their times and conditions, from tables, names and edits. */
package org.arcwise.portal.uploads.conditions;
