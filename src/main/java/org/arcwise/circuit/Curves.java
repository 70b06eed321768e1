package org.arcwise.circuit;

import java.util.List;
import java.util.Objects;
import org.arcwise.circuit.general.GeneralCircuit;
import org.arcwise.circuit.rq.RqCurves;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** The impedance that each stored draw of a fit stands for, at any frequencies. */
public interface Curves {
    /** For a fit's {@code arcs} or {@code circuit}, whichever it has. */
    static Curves of(@Nullable Integer arcs, @Nullable String circuit, Draws draws) {
        return circuit != null
                ? GeneralCircuit.curves(circuit, draws)
                : new RqCurves(Objects.requireNonNull(arcs), draws);
    }

    static Curves of(FitResult fit) {
        return of(fit.arcs(), fit.circuit(), fit.draws());
    }

    Spectrum total(int draw, double[] frequencyHz);

    /** Names of the blocks in series that can be drawn alone, such as "Arc 1"; series resistance and inductance are not among them. */
    List<String> parts();

    /** One block's own impedance, with nothing added for the blocks before it. */
    Spectrum part(int part, int draw, double[] frequencyHz);
}
