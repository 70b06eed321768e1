/** Stores time records, and turns them into measurements in a job. */
package org.arcwise.portal.records;
