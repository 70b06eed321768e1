package org.arcwise.circuit.posterior;

import java.util.List;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.inference.Chain;
import org.arcwise.inference.Sampler;

/** Every figure that was set by trial, for the search, the choice of model, the methods and the verdict. */
public final class Tuning {
    /** The distance in ln τ under which the default prior of two arcs begins to fade. */
    public static final double ARC_SPACING = 2;

    /** By how much its logarithm has fallen where they coincide. */
    public static final double COINCIDENCE_PRICE = 15;

    private Tuning() {}

    public static final class Search {
        /** Starts are sized on so many points. */
        public static final int POINTS = 48;

        /** A random start is the best of so many shapes. */
        public static final int BATCH = 16;

        /** How often the best optimum is varied, while that helps. */
        public static final int ROUNDS = 3;

        public static final int MAX_ITERATIONS = 60;

        /** Least squares stops at a smaller gain in log density. */
        public static final double GAIN = 0.02;

        /** So many optima of least squares are carried over to the real noise model. */
        public static final int POLISHED = 5;

        /** Where the noise level found varies by this factor, the search is repeated with the points weighted by it. */
        public static final double UNEVEN_NOISE = 5;

        /** Modes this far below the best in log evidence hold no mass worth a second look. */
        public static final double NEGLIGIBLE = 5;

        public static final int MAX_MODES = 3;

        /** A value's coordinate turns from logarithmic to linear at this many of its sd. */
        public static final double SOFTNESS = 0.7;

        private Search() {}
    }

    public static final class Choice {
        /** The log evidence that each arc, loop, tail or loss in the leads must earn. */
        public static final double PRICE = 8;

        /** What a model forfeits for missing the curve by as much as is allowed. */
        public static final double MISS_PRICE = 15;

        /** Real electrodes are not ideal arcs to better than this share of the modulus, so a closer fit earns no evidence. */
        public static final double IDEALISATION = 0.0017;

        /** An extra is tried where the curve shows its feature by this many sd. */
        public static final double FEATURE_SD = 1;

        /** Another model with this probability is worth a warning. */
        public static final double CLOSE = 0.1;

        private Choice() {}
    }

    public static final class Vb {
        public static final int PILOT_DRAWS = 800;
        public static final int DRAWS = 4000;

        /** Weights are tried again while they leave this share of the draws effective, for at most so many rounds. */
        public static final double PROMISING_SHARE = 0.06;

        public static final int ROUNDS = 2;

        /** Fewer effective draws hint at a ridge that all of them missed, whatever Pareto's k says. */
        public static final double GOOD_SHARE = 0.25;

        public static final int CHAINS = 4;
        public static final Sampler.Scouting SCOUTING = new Sampler.Scouting(120, 4, 3, 4, 0.75);
        public static final List<Chain.Settings> RUNS = List.of(
                new Chain.Settings(25, 300, 1, 0.8, 6),
                new Chain.Settings(25, 700, 1, 0.8, 6),
                new Chain.Settings(40, 1000, 2, 0.8, 6));

        /** A run that cost more gradients for each draw is not followed by another. */
        public static final long GRADIENTS_PER_DRAW = 70;

        /** Draws this many widths beyond an interval show a long tail. A Gaussian's reach about a third. */
        public static final double LONG_TAIL = 1;

        /** Enough for an interval's ends to be right to about a tenth of its width. */
        public static final Sampler.Standard STANDARD = new Sampler.Standard(1.03, 150, 0.3, 0.01);

        private Vb() {}
    }

    public static final class Mcmc {
        public static final int CHAINS = 4;
        public static final int DRAWS = 1000;

        /** Each is tried if the one before failed. */
        public static final List<Chain.Settings> RUNS = List.of(
                new Chain.Settings(40, DRAWS, 1, 0.8, 8),
                new Chain.Settings(60, DRAWS, 2, 0.85, 8),
                new Chain.Settings(100, DRAWS, 5, 0.9, 8));

        public static final Sampler.Standard STANDARD = new Sampler.Standard(1.01, 400, 0.3, 0);

        /** A run that cost more gradients for each draw is not followed by another. */
        public static final long GRADIENTS_PER_DRAW = 60;

        /** Chains further apart than this lie in rival modes, and smaller steps will not join them. */
        public static final double SPLIT_R_HAT = 1.2;

        private Mcmc() {}
    }

    /** Shares of the modulus, unless they say otherwise. */
    public static final class Misfit {
        /** Of the distance between circuit and curve, so many of the curve's sd may be chance. */
        public static final double CHANCE_SD = 2.5;

        /** And so may this many sd of the points' noise, of whose slow wanderings the curve follows a part. */
        public static final double CHANCE_NOISE = 1.5;

        public static final double MAX_OVERALL = 0.01;
        public static final double MAX_LOCAL = 0.035;
        public static final double NOTABLE_OVERALL = 0.005;
        public static final double NOTABLE_LOCAL = 0.01;

        /** A smooth misfit over most of the sweep, from this size on, raises the floor of the noise. */
        public static final double PERVASIVE = 0.002;

        /** Residuals this many times their own roughness are smooth. Noise with a correlation of 0.5 gives about 1.5. */
        public static final double SMOOTHNESS = 3;

        /** An end of the sweep is given up where it is missed by this much, and by five times the typical residual. */
        public static final double GIVEN_UP = 0.02;

        /** A stretch is as good as set aside when its noise is this large, and ten times the usual level. */
        public static final double DROWNED_NOISE = 0.05;

        /** Of the points. */
        public static final double MAX_DISCOUNTED_SHARE = 1.0 / 3;

        /** Above this, smooth loops are usually the wiring's. They are not judged while most of the sweep lies below. */
        public static final double WIRING_HZ = 50e3;

        /** The fitted arcs must be this many times the scatter to count as seen. */
        public static final double MIN_CONTRAST = 5;

        private Misfit() {}
    }

    public static final class Determined {
        /** A limit is extrapolated when it lies this far from the end of the sweep, as a share of itself... */
        public static final double EXTRAPOLATED_SHARE = 0.05;

        /** ...and the extrapolation shows in an interval this wide. */
        public static final double EXTRAPOLATED_WIDTH = 0.04;

        /** A posterior this wide, as a share of its prior, is mostly that prior. */
        public static final double PRIOR_WIDTH_SHARE = 0.75;

        /** A value this many sd from its prior conflicts with it, and a mode this far from another is its rival. */
        public static final double FAR_SD = 4;

        public static final double RIVAL_SHARE = 0.1;

        private Determined() {}

        /** The widest 95 % interval, as the ratio of its ends. Q moves with its exponent, so it is wide even in a sharp arc. */
        public static double maxFactor(Kind kind) {
            return kind == Kind.EXPONENT ? 1.7 : kind == Kind.COEFFICIENT ? 10 : 4;
        }
    }
}
