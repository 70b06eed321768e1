package org.arcwise.formats.reading;

/** What a file's imaginary or phase column holds. */
public enum StoredSign {
    /** Im Z or the phase itself: negative on a capacitive arc. */
    TRUE_SIGN,
    /** −Im Z or minus the phase: positive on a capacitive arc. */
    NEGATED;

    public static StoredSign of(boolean negated) {
        return negated ? NEGATED : TRUE_SIGN;
    }

    public double factor() {
        return this == NEGATED ? -1 : 1;
    }
}
