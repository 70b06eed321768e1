/** The series of a stack side by side: findings that several cells share, and which cells left the others. */
package org.arcwise.health.stack;
