package org.arcwise.inference;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Short NUTS chains from draws that already follow a density roughly. They leave a right sample right, and carry a
 * narrow one out along the thin ridges that importance weights cannot see, because no proposal ever landed there.
 */
final class Excursions {
    private static final int TUNING_TRANSITIONS = 40;
    private static final double TARGET_ACCEPTANCE = 0.8;
    /** Bounds the cost, at 31 gradients a transition. */
    private static final int MAX_DEPTH = 5;

    private Excursions() {}

    /** Every position that the chains visit, chain after chain. */
    static double[][] from(
            List<double[]> starts,
            int transitions,
            LogDensity density,
            Transport metric,
            RandomGenerator random,
            Runnable heartbeat) {
        LogDensity whitened = metric.whitened(density);
        StepSizeTuner tuner = new StepSizeTuner(TARGET_ACCEPTANCE, 0);
        for (int i = 0; i < TUNING_TRANSITIONS; i++) {
            Nuts nuts = new Nuts(whitened, metric.whiten(starts.get(i % starts.size())), MAX_DEPTH, random);
            tuner.learn(nuts.advance(tuner.trialStepSize()).acceptance());
        }
        double[][] visited = new double[starts.size() * transitions][];
        for (int chain = 0; chain < starts.size(); chain++) {
            heartbeat.run();
            Nuts nuts = new Nuts(whitened, metric.whiten(starts.get(chain)), MAX_DEPTH, random);
            for (int i = 0; i < transitions; i++) {
                nuts.advance(tuner.finalStepSize());
                visited[chain * transitions + i] = metric.position(nuts.position());
            }
        }
        return visited;
    }
}
