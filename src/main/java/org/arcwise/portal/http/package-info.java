/** The API's conventions: JSON, errors, paging and versions. */
package org.arcwise.portal.http;
