/** Stacks and their settings. Every other feature builds on this one. */
package org.arcwise.portal.stacks;
