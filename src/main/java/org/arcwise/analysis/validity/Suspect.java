package org.arcwise.analysis.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.analysis.points.Sweep;

/**
 * A way in which a sweep may break the Kramers-Kronig relations. A causal model imitates nine tenths of a drift, so looking
 * for these shapes finds it at a far lower size than looking at the residuals one by one.
 *
 * @param shape its effect on the sweep, when the impedance changes by its whole modulus at the frequency most affected
 */
record Suspect(Kind kind, double[] shape) {
    enum Kind {
        /** The cell changed steadily while it was measured. */
        DRIFT,
        /** The modulus or the phase stepped, as when the instrument switches its range. */
        JUMP
    }

    private static final double ARC_SPACING = Math.cbrt(10);
    private static final int MAX_JUMPS = 25;

    /** @param curve a smooth fit to the sweep: a shape made from the data would share their noise */
    static List<Suspect> all(Sweep sweep, double[] curve) {
        int size = sweep.size();
        // Files rarely say when each point was taken: it lies between equal time for each and equal periods for each.
        double[] byPoint = new double[size];
        double[] byPeriod = new double[size];
        for (int i = 0; i < size; i++) {
            byPoint[i] = Math.log(sweep.omega()[i] / sweep.minOmega()) / Math.log(sweep.maxOmega() / sweep.minOmega());
            byPeriod[i] = sweep.minOmega() / sweep.omega()[i];
        }
        List<double[]> changes = new ArrayList<>(List.of(sweep.relaxation(1, 0), curve));
        for (double omega = sweep.minOmega(); omega < sweep.maxOmega(); omega *= ARC_SPACING) {
            double[] arc = sweep.relaxation(1, 1 / omega);
            changes.add(arc);
            changes.add(atFixedCapacitance(sweep, arc));
        }
        List<Suspect> suspects = new ArrayList<>();
        for (double[] change : changes) {
            suspects.add(new Suspect(Kind.DRIFT, times(byPoint, change)));
            suspects.add(new Suspect(Kind.DRIFT, times(byPeriod, change)));
        }
        double[] turned = new double[2 * size];
        for (int i = 0; i < size; i++) {
            turned[i] = -curve[size + i];
            turned[size + i] = curve[i];
        }
        for (int edge = 3; edge <= size - 3; edge += 1 + size / MAX_JUMPS) {
            double[] step = new double[size];
            Arrays.fill(step, 0, edge, 1);
            suspects.add(new Suspect(Kind.JUMP, times(step, curve)));
            suspects.add(new Suspect(Kind.JUMP, times(step, turned)));
        }
        return suspects;
    }

    /** The derivative of an RC element by its resistance is the square of its shape. */
    private static double[] atFixedCapacitance(Sweep sweep, double[] arc) {
        int size = sweep.size();
        double[] squared = new double[2 * size];
        for (int i = 0; i < size; i++) {
            squared[i] = (arc[i] * arc[i] - arc[size + i] * arc[size + i]) * sweep.modulusOhm()[i];
            squared[size + i] = 2 * arc[i] * arc[size + i] * sweep.modulusOhm()[i];
        }
        return squared;
    }

    private static double[] times(double[] course, double[] change) {
        double largest = IntStream.range(0, course.length)
                .mapToDouble(point -> Sweep.modulusAt(change, point))
                .max()
                .orElseThrow();
        double[] product = new double[change.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = course[i % course.length] * change[i] / largest;
        }
        return product;
    }
}
