/**
 * Which model to fit: each candidate's evidence, and the one rule that picks among them.
 * Nothing here depends on a request's seed or on how a sampler fares.
 */
package org.arcwise.circuit.choice;
