package org.arcwise.circuit.method;

import java.util.List;
import java.util.random.RandomGenerator;
import org.arcwise.circuit.judgement.Warning;
import org.arcwise.circuit.judgement.Wording;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.Sampler;

/** NUTS to Stan's standard. A run that falls short is followed by one with smaller steps and more transitions for each draw. */
public final class McmcMethod {
    private McmcMethod() {}

    /** @param draws for each chain */
    public static Outcome outcome(
            Approximation pilot, int chains, int draws, RandomGenerator random, Reporter reporter) {
        reporter.begin("warming up", 0.1);
        Sampler sampler =
                pilot.sampler(pilot.modes(true), chains, !pilot.keeps(Tuning.Vb.PROMISING_SHARE), random, reporter);
        boolean tooShort = chains < Tuning.Mcmc.CHAINS || chains * draws <= Tuning.Mcmc.STANDARD.minEss();
        for (int number = 0; ; number++) {
            reporter.begin(number == 0 ? "sampling" : "sampling again, with smaller steps", 0.85);
            Sampler.Run run = sampler.run(
                    Tuning.Mcmc.RUNS.get(number).withDraws(draws), soFar -> reporter.draws(soFar, chains * draws));
            boolean converged = !tooShort && run.meets(Tuning.Mcmc.STANDARD);
            boolean hopeless = tooShort
                    || number + 1 == Tuning.Mcmc.RUNS.size()
                    || run.gradients() > Tuning.Mcmc.GRADIENTS_PER_DRAW * chains * Math.max(draws, Tuning.Mcmc.DRAWS)
                    || (run.mixing().maxRHat() > Tuning.Mcmc.SPLIT_R_HAT
                            && !pilot.rivals().isEmpty());
            // Whoever asks for more draws wants more of them effective.
            boolean enough = run.mixing().minEssBulk() > Tuning.Mcmc.STANDARD.minEss() * draws / Tuning.Mcmc.DRAWS;
            if ((converged && enough) || hopeless) {
                List<Warning> faults =
                        converged ? List.of() : List.of(Wording.mcmcFailed(run, Tuning.Mcmc.STANDARD, tooShort));
                return new Outcome(pilot.states(run.draws()), chains, pilot.rivals(), faults, null, run, null);
            }
        }
    }
}
