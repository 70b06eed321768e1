/**
 * The database that the portal runs on: the embedded PostgreSQL and its data folder, or an external server,
 * and plain SQL on either.
 */
package org.arcwise.portal.database;
