package org.arcwise.formats.reading;

/** A unit of a frequency, impedance or phase column, with its size in hertz, ohms or radians. */
public enum ColumnUnit {
    MILLIHERTZ(Quantity.FREQUENCY, 1e-3, "mHz"),
    HERTZ(Quantity.FREQUENCY, 1, "Hz"),
    KILOHERTZ(Quantity.FREQUENCY, 1e3, "kHz"),
    MEGAHERTZ(Quantity.FREQUENCY, 1e6, "MHz"),
    RADIANS_PER_SECOND(Quantity.FREQUENCY, 0.5 / Math.PI, "rad/s"),
    MICROOHM(Quantity.IMPEDANCE, 1e-6, "µΩ"),
    MILLIOHM(Quantity.IMPEDANCE, 1e-3, "mΩ"),
    OHM(Quantity.IMPEDANCE, 1, "Ω"),
    KILOHM(Quantity.IMPEDANCE, 1e3, "kΩ"),
    MEGOHM(Quantity.IMPEDANCE, 1e6, "MΩ"),
    GIGOHM(Quantity.IMPEDANCE, 1e9, "GΩ"),
    /** Twenty times the logarithm of a modulus in ohms. */
    DECIBEL_OHM(Quantity.IMPEDANCE, 1, "dBΩ"),
    DEGREE(Quantity.ANGLE, Math.PI / 180, "degrees"),
    RADIAN(Quantity.ANGLE, 1, "radians");

    public enum Quantity {
        FREQUENCY,
        IMPEDANCE,
        ANGLE
    }

    public final Quantity quantity;
    public final double factor;
    public final String symbol;

    ColumnUnit(Quantity quantity, double factor, String symbol) {
        this.quantity = quantity;
        this.factor = factor;
        this.symbol = symbol;
    }

    /** In hertz, ohms or radians. */
    public double convert(double value) {
        return this == DECIBEL_OHM ? Math.pow(10, value / 20) : value * factor;
    }
}
