/**
 * Background work: the queue that all instances share, this instance's workers on it,
 * and the recurring chores that run beside them.
 */
package org.arcwise.portal.jobs;
