/**
 * A whole stack as one zip, and back into any portal. The zip has the original files and CSV tables for people,
 * and the stack's own rows for the portal that imports it.
 */
package org.arcwise.portal.archive;
