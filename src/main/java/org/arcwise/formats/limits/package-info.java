/**
 * What one file may hold.
 * Every reader refuses through here, so that a limit is worded alike everywhere.
 */
package org.arcwise.formats.limits;
