/** Decides for each request who sent it and whether they may. */
package org.arcwise.portal.accounts.guard;
