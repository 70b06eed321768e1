/**
 * What has been deleted and can be restored,
 * and the one place where data is removed for good.
 */
package org.arcwise.portal.bin;
