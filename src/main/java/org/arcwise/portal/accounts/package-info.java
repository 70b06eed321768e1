/**
 * Accounts and their roles, and the keys that stand for them: logins and tokens.
 * The packages below it build on these, and the rest of the portal asks only who is calling.
 */
package org.arcwise.portal.accounts;
