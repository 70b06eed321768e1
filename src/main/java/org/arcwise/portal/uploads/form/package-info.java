/** What an upload is sent with, and what it answers. */
package org.arcwise.portal.uploads.form;
