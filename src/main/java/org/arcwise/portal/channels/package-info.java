/**
 * A stack's channels as a whole: listing, renaming and merging.
 * The spelling of a single one is settled in {@code measurements.Channels}.
 */
package org.arcwise.portal.channels;
