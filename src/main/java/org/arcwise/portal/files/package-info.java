/** Uploaded bytes, stored once, and room for temporary files. */
package org.arcwise.portal.files;
