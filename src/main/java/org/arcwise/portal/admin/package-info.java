/**
 * How the portal itself is doing, gathered from the features that know:
 * version, disks, backups, queue and workers.
 */
package org.arcwise.portal.admin;
