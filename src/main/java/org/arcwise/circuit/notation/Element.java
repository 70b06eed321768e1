package org.arcwise.circuit.notation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The elements of impedance.py's notation, and TLM and Loop beside them. Each is defined here and nowhere else. */
@SuppressWarnings("ImmutableEnumChecker") // the formulas are pure, and the list is made by List.of
public enum Element {
    RESISTOR(
            "R",
            "Resistor",
            "R",
            Part.OTHER,
            Direct.FINITE,
            (x, p, z) -> z.sized(p[0], new Phasor(1, 0), Phasor.ZERO),
            Role.R),
    CAPACITOR("C", "Capacitor", "1 / (C s)", Part.OTHER, Direct.BLOCKED, Element::admittance, Role.C),
    INDUCTOR("L", "Inductor", "L s", Part.LOOP, Direct.SHORTED, (x, p, z) -> z.sized(p[0], x, x), Role.L),
    CONSTANT_PHASE(
            "CPE",
            "Constant-phase element",
            "s^−α / Q",
            Part.OTHER,
            Direct.BLOCKED,
            Element::admittance,
            Role.Q,
            Role.ALPHA),
    MODIFIED_INDUCTOR(
            "La",
            "Modified inductor",
            "L s^α",
            Part.LOOP,
            Direct.SHORTED,
            (x, p, z) -> z.sized(p[0], x, x),
            Role.LA,
            Role.ALPHA),
    WARBURG(
            "W",
            "Semi-infinite diffusion",
            "A (1 − j) / √ω",
            Part.DIFFUSION,
            Direct.BLOCKED,
            (x, p, z) -> {
                Phasor shape = x.times(0.5).sqrt().inverse();
                z.sized(p[0], shape, shape.times(-0.5));
            },
            Role.A),
    WARBURG_SHORT(
            "Ws",
            "Finite diffusion, transmissive end",
            "Z₀ tanh(√(sτ)) / √(sτ)",
            Part.DIFFUSION,
            Direct.FINITE,
            (x, p, z) -> {
                Line line = Line.shorted(x);
                z.sized(p[0], line.value(), line.slope());
            },
            Role.Z0,
            Role.TAU),
    WARBURG_OPEN(
            "Wo",
            "Finite diffusion, blocking end",
            "Z₀ coth(√(sτ)) / √(sτ)",
            Part.DIFFUSION,
            Direct.BLOCKED,
            (x, p, z) -> {
                Line line = Line.blocked(x);
                z.sized(p[0], line.value(), line.slope());
            },
            Role.Z0,
            Role.TAU),
    GERISCHER(
            "G",
            "Gerischer element",
            "R / √(1 + sτ)",
            Part.REACTION,
            Direct.FINITE,
            (x, p, z) -> {
                Phasor shape = x.plus(1).sqrt().inverse();
                z.sized(p[0], shape, shape.times(share(x, 1)).times(-0.5));
            },
            Role.R,
            Role.TAU),
    FINITE_GERISCHER(
            "Gs",
            "Gerischer element of finite length",
            "R / (q tanh(φq)), q = √(1 + sτ)",
            Part.REACTION,
            Direct.FINITE,
            (x, p, z) -> {
                Line line = Line.blocked(x.plus(1).times(p[2] * p[2]));
                z.sized(p[0] * p[2], line.value(), line.slope().times(share(x, 1)))
                        .by(2, line.value().plus(line.slope().times(2)).times(p[0] * p[2]));
            },
            Role.R,
            Role.TAU,
            Role.ratio("φ", "Relative thickness")),
    IDEAL_ARC("K", "Ideal arc", "R / (1 + sτ)", Part.ARC, Direct.FINITE, new Arc(1), Role.R, Role.TAU),
    ZARC(
            "Zarc",
            "Depressed arc",
            "R / ((sτ)^γ + 1)",
            Part.ARC,
            Direct.FINITE,
            new Arc(1),
            Role.R,
            Role.TAU,
            Role.GAMMA),
    LOOP(
            "Loop",
            "Inductive loop",
            "−R / (1 + (sτ)^α)",
            Part.LOOP,
            Direct.FINITE,
            new Arc(-1),
            Role.R,
            Role.TAU,
            Role.ALPHA),
    BLOCKING_LINE(
            "TLMQ",
            "Porous electrode without a reaction",
            "√(R_ion Zi) coth √(R_ion / Zi), Zi = s^−γ / Q",
            Part.POROUS,
            Direct.BLOCKED,
            (x, p, z) -> {
                Line line = Line.blocked(x.times(p[0] * p[1]));
                Phasor slope = line.slope().times(p[0]);
                z.is(line.value().times(p[0]), slope)
                        .by(0, line.value().times(p[0]).plus(slope))
                        .by(1, slope);
            },
            Role.R_ION,
            Role.Q,
            Role.GAMMA),
    REACTING_LINE(
            "TLM",
            "Porous electrode with a reaction",
            "√(R_ion Zi) coth √(R_ion / Zi), Zi = R / (1 + (sτ)^α)",
            Part.POROUS,
            Direct.FINITE,
            (x, p, z) -> {
                Line line = Line.blocked(x.plus(1).times(p[0] / p[1]));
                Phasor slope = line.slope().times(p[0]);
                z.is(line.value().times(p[0]), slope.times(share(x, 1)))
                        .by(0, line.value().times(p[0]).plus(slope))
                        .by(1, slope.times(-1));
            },
            Role.R_ION,
            Role.resistance("R", "Reaction resistance"),
            Role.TAU,
            Role.ALPHA),
    PAASCH(
            "T",
            "Porous electrode with two conducting phases",
            "A coth(β) / β + B / (β sinh β), β = √(a + sb)",
            Part.POROUS,
            Direct.FINITE,
            (x, p, z) -> {
                Phasor u = x.plus(p[2]);
                Line along = Line.blocked(u);
                Line across = Line.across(u, along);
                Phasor slope = along.slope().times(p[0]).plus(across.slope().times(p[1]));
                z.is(along.value().times(p[0]).plus(across.value().times(p[1])), slope.times(share(x, p[2])))
                        .by(0, along.value().times(p[0]))
                        .by(1, across.value().times(p[1]))
                        .by(2, slope.times(u.inverse().times(p[2])));
            },
            Role.resistance("A", "Resistance A"),
            Role.resistance("B", "Resistance B"),
            Role.ratio("a", "Relative reaction rate"),
            Role.time("b"));

    /** What an element does to direct current. */
    enum Direct {
        SHORTED,
        FINITE,
        BLOCKED
    }

    /** ±R / (1 + x). A type of its own, because the kernel has loops for it. */
    record Arc(int sign) implements Formula {
        @Override
        public void evaluate(Phasor x, double[] p, Result z) {
            Phasor shape = x.plus(1).inverse();
            z.sized(sign * p[0], shape, shape.times(x).times(shape).times(-1));
        }
    }

    final Formula impedance;

    /** Where the time constant and the exponent stand among the parameters; −1 for none. */
    final int tauAt;

    final int exponentAt;
    private final String symbol;
    private final String description;
    private final String formula;
    private final Part part;
    private final Direct direct;
    private final List<Role> roles;

    Element(
            String symbol,
            String description,
            String formula,
            Part part,
            Direct direct,
            Formula impedance,
            Role... roles) {
        this.symbol = symbol;
        this.description = description;
        this.formula = formula;
        this.part = part;
        this.direct = direct;
        this.impedance = impedance;
        this.roles = List.of(roles);
        List<Kind> kinds = this.roles.stream().map(Role::kind).toList();
        tauAt = kinds.indexOf(Kind.TIME_CONSTANT);
        exponentAt = kinds.indexOf(Kind.EXPONENT);
    }

    private static void admittance(Phasor x, double[] p, Formula.Result result) {
        Phasor z = x.inverse().times(1 / p[0]);
        result.is(z, z.times(-1)).by(0, z.times(-1));
    }

    /** The derivative of log(x + addend) by log x. */
    private static Phasor share(Phasor x, double addend) {
        return x.times(x.plus(addend).inverse());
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

    public Part part() {
        return part;
    }

    public List<Role> roles() {
        return roles;
    }

    public boolean hasTau() {
        return tauAt >= 0;
    }

    public boolean isInductive() {
        return direct == Direct.SHORTED;
    }

    public boolean blocksDirectCurrent() {
        return direct == Direct.BLOCKED;
    }

    /** @param at where the element's parameters begin among the values */
    public double directOhm(double[] values, int at) {
        if (direct != Direct.FINITE) {
            return direct == Direct.SHORTED ? 0 : Double.POSITIVE_INFINITY;
        }
        if (impedance instanceof Arc arc) {
            return arc.sign * values[at];
        }
        var result = new Formula.Result(roles.size(), 1);
        impedance.evaluate(Phasor.ZERO, Arrays.copyOfRange(values, at, at + roles.size()), result);
        return result.real[0][0];
    }

    /** 1 if it has none. */
    public double exponent(double[] values, int at) {
        return exponentAt < 0 ? 1 : values[at + exponentAt];
    }

    /** Sets the parameters so that the modulus is about {@code ohm} at ω = 1/τ. */
    public void place(double[] values, int at, double ohm, double tauS, double exponent) {
        for (int k = 0; k < roles.size(); k++) {
            Role role = roles.get(k);
            double timePower = role.timePower() * (exponentAt < 0 || k == tauAt ? 1 : exponent);
            values[at + k] = k == exponentAt ? exponent : Math.pow(ohm, role.ohmPower()) * Math.pow(tauS, timePower);
        }
    }

    /** Multiplies the impedance by the factor. */
    public void scale(double[] values, int at, double factor) {
        for (int k = 0; k < roles.size(); k++) {
            int power = roles.get(k).ohmPower();
            values[at + k] *= power > 0 ? factor : power < 0 ? 1 / factor : 1;
        }
    }

    /** The time constant: the element's own, or where its modulus equals a resistance. The reverse of {@link #place}. */
    double tauS(double[] values, int at, double ohm) {
        if (hasTau()) {
            return values[at + tauAt];
        }
        int timed = roles.get(0).timePower() == 0 ? 1 : 0;
        Role role = roles.get(timed);
        double againstOhm = timed == 0 ? ohm : values[at];
        return Math.pow(
                values[at + timed] / Math.pow(againstOhm, role.ohmPower()),
                1 / (role.timePower() * exponent(values, at)));
    }
}
