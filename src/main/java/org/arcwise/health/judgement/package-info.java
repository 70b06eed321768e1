/** Each measurement against its reference: how far it has moved, how sure that is, and its status. */
package org.arcwise.health.judgement;
