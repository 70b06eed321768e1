package org.arcwise.circuit.general;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arcwise.circuit.model.Parameter.Kind;

/**
 * The elements of impedance.py's notation, with s = jω. Each is a size times a function of s; its second parameter, if it
 * has one, is an exponent or a time constant.
 */
public enum Element {
    RESISTOR("R", "Resistor", "R", 0, Role.RESISTANCE),
    CAPACITOR("C", "Capacitor", "1 / (C s)", -1, Role.admittance("C", "F")),
    INDUCTOR("L", "Inductor", "L s", 1, Role.amplitude("L", "H")),
    CONSTANT_PHASE("CPE", "Constant-phase element", "s^−α / Q", -1, Role.admittance("Q", "S·s^α"), Role.ALPHA),
    MODIFIED_INDUCTOR("La", "Modified inductor", "L s^α", 1, Role.amplitude("L", "Ω·s^α"), Role.ALPHA),
    WARBURG("W", "Semi-infinite diffusion", "A (1 − j) / √ω", -0.5, Role.amplitude("A", "Ω/√s")),
    WARBURG_SHORT("Ws", "Finite diffusion, transmissive end", "Z₀ tanh(√(sτ)) / √(sτ)", 0, Role.Z0, Role.TAU),
    WARBURG_OPEN("Wo", "Finite diffusion, blocking end", "Z₀ coth(√(sτ)) / √(sτ)", 0, Role.Z0, Role.TAU),
    GERISCHER("G", "Gerischer element", "R / √(1 + sτ)", 0, Role.RESISTANCE, Role.TAU),
    ZARC("Zarc", "Depressed arc", "R / ((sτ)^γ + 1)", 0, Role.RESISTANCE, Role.TAU, Role.GAMMA);

    /** One parameter of an element, by its symbol in the formula. */
    public record Role(String symbol, String unit, Kind kind) {
        static final Role RESISTANCE = amplitude("R", "Ω");
        static final Role Z0 = amplitude("Z₀", "Ω");
        static final Role TAU = new Role("τ", "s", Kind.SCALE);
        static final Role ALPHA = new Role("α", "", Kind.FRACTION);
        static final Role GAMMA = new Role("γ", "", Kind.FRACTION);

        static Role amplitude(String symbol, String unit) {
            return new Role(symbol, unit, Kind.AMPLITUDE);
        }

        static Role admittance(String symbol, String unit) {
            return new Role(symbol, unit, Kind.SCALE);
        }
    }

    private final String symbol;
    private final String description;
    private final String formula;
    private final double power;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<Role> roles;

    /** @param power of s in a power-law element, before its exponent is applied */
    Element(String symbol, String description, String formula, double power, Role... roles) {
        this.symbol = symbol;
        this.description = description;
        this.formula = formula;
        this.power = power;
        this.roles = List.of(roles);
    }

    static Optional<Element> withSymbol(String symbol) {
        return Arrays.stream(values())
                .filter(element -> element.symbol.equals(symbol))
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public String description() {
        return description;
    }

    public String formula() {
        return formula;
    }

    public List<Role> roles() {
        return roles;
    }

    boolean hasTau() {
        return roles.size() > 1 && roles.get(1).kind() == Kind.SCALE;
    }

    boolean hasExponent() {
        return roles.get(roles.size() - 1).kind() == Kind.FRACTION;
    }

    boolean isInductive() {
        return power > 0;
    }

    boolean blocksDirectCurrent() {
        return power < 0 || this == WARBURG_OPEN;
    }

    /** +1 if the impedance is proportional to the first parameter, −1 if to its reciprocal. */
    int sizeSign() {
        return roles.get(0).kind() == Kind.AMPLITUDE ? 1 : -1;
    }

    /** @param at where the element's parameters begin among the values */
    double power(double[] values, int at) {
        return roles.size() == 2 ? power * values[at + 1] : power;
    }

    /** Sets the parameters so that the modulus is about {@code ohm} at ω = 1/τ. */
    void place(double[] values, int at, double ohm, double tauS, double exponent) {
        for (int k = 1; k < roles.size(); k++) {
            values[at + k] = roles.get(k).kind() == Kind.FRACTION ? exponent : tauS;
        }
        values[at] = hasTau() ? ohm : Math.pow(ohm * Math.pow(tauS, power(values, at)), sizeSign());
    }

    /** The time constant: the element's own, or where its modulus equals a resistance. The reverse of {@link #place}. */
    double tauS(double[] values, int at, double ohm) {
        return hasTau() ? values[at + 1] : Math.pow(Math.pow(values[at], sizeSign()) / ohm, 1 / power(values, at));
    }

    /**
     * Fills in the impedance, and its derivative by each parameter after the first; that by the first follows from
     * {@link #sizeSign}.
     */
    void evaluate(Axis axis, double[] values, int at, Phasors z, Phasors[] slopes) {
        switch (this) {
            case WARBURG_SHORT, WARBURG_OPEN ->
                Formulas.finiteDiffusion(axis, values[at], values[at + 1], this == WARBURG_OPEN, z, slopes[0]);
            case GERISCHER -> Formulas.gerischer(axis, values[at], values[at + 1], z, slopes[0]);
            case ZARC -> Formulas.zarc(axis, values[at], values[at + 1], values[at + 2], z, slopes);
            default -> {
                double size = sizeSign() > 0 ? values[at] : 1 / values[at];
                Formulas.powerLaw(axis, this == WARBURG ? Math.sqrt(2) * size : size, power(values, at), z);
                for (int i = 0; slopes.length > 0 && i < axis.size(); i++) {
                    slopes[0].setProduct(i, z, power * axis.logOmega()[i], power * axis.angle());
                }
            }
        }
    }
}
