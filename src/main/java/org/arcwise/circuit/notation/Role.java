package org.arcwise.circuit.notation;

/**
 * One parameter of an element. Its dimension, Ω to one power and seconds to another, says how it follows the size and
 * the time of its element; priors and starting values need no more.
 *
 * @param symbol as in the element's formula
 * @param timePower is multiplied by the element's exponent, if it has one and this is no time constant
 */
public record Role(String symbol, String meaning, String unit, Kind kind, int ohmPower, double timePower) {
    static final Role R = resistance("R", "Resistance");
    static final Role Z0 = resistance("Z₀", "Diffusion resistance");
    static final Role R_ION = resistance("R_ion", "Ionic resistance");
    static final Role C = new Role("C", "Capacitance", "F", Kind.CAPACITANCE, -1, 1);
    static final Role L = new Role("L", "Inductance", "H", Kind.INDUCTANCE, 1, 1);
    static final Role LA = new Role("L", "Inductance", "Ω·s^α", Kind.INDUCTANCE, 1, 1);
    static final Role Q = new Role("Q", "Constant-phase coefficient", "S·s^α", Kind.COEFFICIENT, -1, 1);
    static final Role A = new Role("A", "Warburg coefficient", "Ω/√s", Kind.COEFFICIENT, 1, -0.5);
    static final Role TAU = time("τ");
    static final Role ALPHA = exponent("α");
    static final Role GAMMA = exponent("γ");

    static Role resistance(String symbol, String meaning) {
        return new Role(symbol, meaning, "Ω", Kind.RESISTANCE, 1, 0);
    }

    static Role time(String symbol) {
        return new Role(symbol, "Time constant", "s", Kind.TIME_CONSTANT, 0, 1);
    }

    static Role ratio(String symbol, String meaning) {
        return new Role(symbol, meaning, "", Kind.RATIO, 0, 0);
    }

    private static Role exponent(String symbol) {
        return new Role(symbol, "Exponent", "", Kind.EXPONENT, 0, 0);
    }

    /** Whether the impedance is roughly linear in it. The others act through their logarithms. */
    public boolean isAmplitude() {
        return ohmPower > 0;
    }
}
