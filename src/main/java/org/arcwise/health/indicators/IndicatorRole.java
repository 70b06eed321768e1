package org.arcwise.health.indicators;

/** The first four are read off the curve. The others hold only if a circuit is right. */
public enum IndicatorRole {
    OHMIC,
    POLARISATION,
    TOTAL,
    BAND,
    /** Rs, Rp or Rtotal. */
    CIRCUIT_SUM,
    /** The size of one arc or element. */
    CIRCUIT_PART,
    TIME_CONSTANT,
    /** An exponent, or any other value that gives an element its form. */
    SHAPE;

    public boolean ofCurve() {
        return compareTo(BAND) <= 0;
    }

    /** Whether it depends on how a fit split the spectrum into arcs or elements. */
    public boolean ofOnePart() {
        return compareTo(CIRCUIT_PART) >= 0;
    }
}
