/** How a stack reads its files, and the preview of a reading. */
package org.arcwise.portal.uploads.reading;
