/** Judged measurements → what happened, when, and what it is consistent with, in words. */
package org.arcwise.health.findings;
