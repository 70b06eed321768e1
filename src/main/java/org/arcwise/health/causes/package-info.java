/** Names the cause of a change by the labelled changes that it resembles. It knows nothing of electrochemistry. */
package org.arcwise.health.causes;
