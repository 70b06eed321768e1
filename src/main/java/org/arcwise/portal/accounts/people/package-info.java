/**
 * Who has an account: administrators invite, reset and disable people.
 * Each way to a new password is a link that works once, the first administrator's too.
 */
package org.arcwise.portal.accounts.people;
