/** The log of who did what. */
package org.arcwise.portal.accounts.audit;
