/** People, their roles, and the ways in: passwords, tokens and single sign-on. */
package org.arcwise.portal.accounts;
