/** Reads stored files again, as a user asks or as a later release would. */
package org.arcwise.portal.uploads.rereading;
