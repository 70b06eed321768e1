/** The simulated stack that a newcomer can try everything on. */
package org.arcwise.portal.demo;
