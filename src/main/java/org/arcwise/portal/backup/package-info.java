/**
 * The whole database as one file, and back: on command, daily, and before a migration.
 * The format is the same for the embedded and an external server.
 */
package org.arcwise.portal.backup;
