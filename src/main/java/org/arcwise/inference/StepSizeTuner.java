package org.arcwise.inference;

/** Dual averaging of the log step size (Hoffman and Gelman). It starts near 1, since the density is whitened. */
final class StepSizeTuner {
    private static final double FIRST_LOG_STEP = Math.log(0.5);
    /** Three times Stan's: with a good first guess, wild trials only waste a short warm-up. */
    private static final double SHRINKAGE = 0.15;

    private final double targetAcceptance;
    private final double leastLogStep;
    private double logStep = FIRST_LOG_STEP;
    private double meanLogStep = FIRST_LOG_STEP;
    private double meanShortfall;
    private int count;

    StepSizeTuner(double targetAcceptance, double leastStep) {
        leastLogStep = Math.log(leastStep);
        this.targetAcceptance = targetAcceptance;
    }

    double trialStepSize() {
        return Math.exp(logStep);
    }

    double finalStepSize() {
        return Math.exp(meanLogStep);
    }

    void learn(double acceptance) {
        count++;
        meanShortfall += (targetAcceptance - acceptance - meanShortfall) / (count + 10);
        // A high target can be missed by little on one side only, so a miss is weighed against the room that is left.
        double gain = Math.sqrt(0.2 / (1 - targetAcceptance)) / SHRINKAGE;
        logStep = Math.max(leastLogStep, FIRST_LOG_STEP - Math.sqrt(count) * gain * meanShortfall);
        meanLogStep += Math.pow(count, -0.75) * (logStep - meanLogStep);
    }
}
