/**
 * Keeps the disks from filling: warns early, and then refuses what would take the last of the room,
 * so that reading goes on.
 */
package org.arcwise.portal.disk;
