/**
 * Single sign-on through an OpenID Connect provider.
 * It ends in an ordinary login, so none of the provider's tokens is kept.
 */
package org.arcwise.portal.accounts.sso;
