/**
 * What people do for themselves.
 * They sign in and out, change their password and address, and make tokens for scripts.
 */
package org.arcwise.portal.accounts.own;
