package org.arcwise.formats.table.sweeps;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.arcwise.formats.reading.StoredSign;
import org.arcwise.formats.table.ColumnChoice;
import org.arcwise.formats.table.Physics;
import org.arcwise.formats.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Decides the sign of the imaginary part for all sweeps of a set of columns.
 *
 * @param fromPhase the column holds magnitudes, so each point takes its sign from the phase column
 */
record SignCheck(StoredSign sign, boolean fromPhase) {
    private static final int SWEEPS_CONSULTED = 9;
    private static final double IMPLAUSIBLE_MISFIT = 0.85;

    static SignCheck decide(
            Table table,
            ColumnChoice choice,
            List<List<Point>> sweeps,
            @Nullable StoredSign chosen,
            List<String> warnings) {
        String column = table.describe(choice.mapping().secondColumn());
        boolean plain = table.origin() == Table.Origin.PLAIN;
        boolean fromPhase = plain && holdsMagnitudes(sweeps);
        Physics physics = typicalPhysics(sweeps, fromPhase);
        StoredSign physical =
                StoredSign.of(physics.isDecisive() ? physics.agreement() < 0 : physics.positiveShare() > 0.5);
        StoredSign claimed = fromPhase ? StoredSign.TRUE_SIGN : choice.claimedSign();
        if (fromPhase) {
            warnings.add("The values in " + column + " carry no sign, so each point took the sign of its phase.");
        }
        if (plain && physics.misfit() > IMPLAUSIBLE_MISFIT) {
            warnings.add(
                    "Modulus and phase do not vary together as those of an impedance do. Unless the sample is almost a"
                            + " pure resistance or the data are very noisy, check the columns and their units.");
        }
        if (!fromPhase && !choice.mapping().polar() && column.matches(".*\\|.*\\|.*")) {
            warnings.add("The values in " + column
                    + " are magnitudes, so inductive points cannot be told from capacitive ones.");
        }
        StoredSign fixed = chosen != null ? chosen : plain ? null : claimed;
        if (fixed != null) {
            if (physics.isDecisive() && physical != fixed) {
                warnings.add("With the sign " + (chosen != null ? "chosen" : "that this format uses")
                        + ", the spectrum runs against the physics of a passive cell. Check the sign of Im Z.");
            }
            return new SignCheck(fixed, fromPhase);
        }
        String reading =
                column + " was read as " + meaning(physical, choice.mapping().polar() || fromPhase);
        if (claimed == null) {
            warnings.add("The file does not state the sign of Im Z. It was inferred from "
                    + (physics.isDecisive()
                            ? "the shape of the spectrum: "
                            : "the assumption that the main arc is capacitive: ")
                    + reading + ".");
            return new SignCheck(physical, false);
        }
        boolean phaseContradicts = !fromPhase && phaseBalance(sweeps) * claimed.factor() < -0.8;
        if (physical != claimed && (physics.isDecisive() || phaseContradicts)) {
            warnings.add("The sign of Im Z was inferred, because the header's sign contradicts the "
                    + (physics.isDecisive() ? "shape of the spectrum: " : "phase column: ") + reading + ".");
            return new SignCheck(physical, fromPhase);
        }
        if (phaseContradicts) {
            warnings.add("The phase column and " + column + " disagree on the sign of Im Z. It was inferred from the"
                    + " shape of the spectrum: " + reading + ".");
        } else if (physical != claimed) {
            warnings.add("The sign of Im Z was taken from the header, which makes the spectrum mainly inductive. Change"
                    + " the sign if its arcs should be capacitive.");
        }
        return new SignCheck(claimed, fromPhase);
    }

    double imagOhm(Point point) {
        // Adding zero turns −0 into 0.
        return sign.factor() * signed(point, fromPhase) + 0.0;
    }

    private static double signed(Point point, boolean fromPhase) {
        return fromPhase ? Math.copySign(point.imag(), point.phaseSign()) : point.imag();
    }

    private static String meaning(StoredSign sign, boolean phase) {
        if (sign == StoredSign.NEGATED) {
            return phase ? "minus the phase" : "−Im Z";
        }
        return phase ? "the phase" : "Im Z";
    }

    private static boolean holdsMagnitudes(List<List<Point>> sweeps) {
        return points(sweeps).allMatch(point -> point.imag() >= 0)
                && points(sweeps).anyMatch(point -> point.phaseSign() > 0 && point.imag() > 0)
                && points(sweeps).anyMatch(point -> point.phaseSign() < 0 && point.imag() > 0);
    }

    /** 1 when every phase has the sign of the imaginary column, −1 when none has. */
    private static double phaseBalance(List<List<Point>> sweeps) {
        return points(sweeps)
                .mapToDouble(point -> point.phaseSign() * Math.signum(point.imag()))
                .average()
                .orElse(0);
    }

    private static Stream<Point> points(List<List<Point>> sweeps) {
        return sweeps.stream().flatMap(List::stream);
    }

    private static Physics typicalPhysics(List<List<Point>> sweeps, boolean fromPhase) {
        List<Physics> checks = sweeps.stream()
                .limit(SWEEPS_CONSULTED)
                .map(sweep -> Physics.of(
                        sweep.stream().mapToDouble(Point::frequencyHz).toArray(),
                        sweep.stream().mapToDouble(Point::real).toArray(),
                        sweep.stream()
                                .mapToDouble(point -> signed(point, fromPhase))
                                .toArray()))
                .sorted(Comparator.comparingDouble(Physics::misfit))
                .toList();
        return checks.get((checks.size() - 1) / 2);
    }
}
