package org.arcwise.formats.reading;

/** The area in a unit such as Ω·cm². */
public enum AreaUnit {
    SQUARE_MILLIMETRE(0.01),
    SQUARE_CENTIMETRE(1),
    SQUARE_METRE(1e4);

    public final double cm2;

    AreaUnit(double cm2) {
        this.cm2 = cm2;
    }
}
