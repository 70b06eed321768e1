package org.arcwise.circuit.kernel;

/**
 * Working arrays of the auto noise model, shared with the kernels that fill them. A point is in one of three states:
 * it follows a sound neighbour, it is sound after a wild one and so starts afresh, or it is wild.
 */
public final class NoiseTerms {
    /** A sound point is a bivariate Student-t. With 8 degrees its density is a fifth power, which needs no logarithm. */
    static final double SOUND_DEGREES = 8;
    /** Twice the exponent over the degrees: the pull of a small residual. */
    static final double SOUND_PULL = (SOUND_DEGREES + 2) / SOUND_DEGREES;
    /** A wild point has 2 degrees and seven times the scale. */
    static final double WILD_VARIANCE = 49;

    public static final double WILD_AFTER_SOUND = 0.015;
    /** Wild points come in runs, as where a cable resonates. */
    public static final double WILD_AFTER_WILD = 0.2;

    // Set once. The weight is 1 / modulus, and variances are relative to the modulus.
    public final double[] measuredReal;
    public final double[] measuredImag;
    public final double[] weight;
    public final double[] statedVariance;
    public final double[] present;
    public double floorVariance;

    // Set for each evaluation. The level is the variance of the innovations; inflation is 1 / (1 − correlation²).
    public final double[] level;
    public double correlation;
    public double inflation;

    // Left by stateDensities. Point i's residual is at i + 1, so that every point has a neighbour before it.
    // The two sound densities include the probability of being sound after that neighbour.
    public final double[] inverseSd;
    final double[] residualReal;
    final double[] residualImag;
    public final double[] following;
    public final double[] fresh;
    public final double[] wild;
    final double[] followingTail;
    final double[] freshTail;
    final double[] wildTail;

    // Up to a factor for each point: the likelihood of the points before it, with the last of them sound or wild,
    // and that of the points after it, given that it is sound or wild itself.
    public final double[] afterSound;
    public final double[] afterWild;
    public final double[] leaveSound;
    public final double[] leaveWild;

    // Left by stateSlopes. The pulls have one more entry, always zero, for the neighbour after the last point.
    public final double[] wildProbability;
    public final double[] levelSlope;
    final double[] ownPull;
    final double[] pullReal;
    final double[] pullImag;

    public NoiseTerms(int padded) {
        measuredReal = new double[padded];
        measuredImag = new double[padded];
        weight = new double[padded];
        statedVariance = new double[padded];
        present = new double[padded];
        level = new double[padded];
        inverseSd = new double[padded];
        residualReal = new double[padded + 1];
        residualImag = new double[padded + 1];
        following = new double[padded];
        fresh = new double[padded];
        wild = new double[padded];
        followingTail = new double[padded];
        freshTail = new double[padded];
        wildTail = new double[padded];
        afterSound = new double[padded];
        afterWild = new double[padded];
        leaveSound = new double[padded];
        leaveWild = new double[padded];
        wildProbability = new double[padded];
        levelSlope = new double[padded];
        ownPull = new double[padded];
        pullReal = new double[padded + 1];
        pullImag = new double[padded + 1];
    }
}
