package org.arcwise.health.causes;

/**
 * A change whose cause is known.
 *
 * @param occasion shared by the spectra of one stack and day, which together count as one example
 */
public record Example(long measurementId, String cause, String occasion, Signature signature) {}
