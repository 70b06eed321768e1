package org.arcwise.circuit.noise;

import org.arcwise.circuit.kernel.NoiseTerms;

/**
 * Sums the likelihood over every pattern of sound and wild points, by the forward-backward recursion of a two-state
 * Markov chain. A wild point is thus left out of the correlated process instead of passing through it.
 */
final class WildPointChain {
    private static final double WILD_AFTER_SOUND = 0.015;
    /** Wild points come in runs, as where a cable resonates. */
    private static final double WILD_AFTER_WILD = 0.2;

    /** The recursions are rescaled by this power of two, which is exact and spares a logarithm for each point. */
    private static final double RANGE = 0x1p200;

    private final NoiseTerms t;
    private final int points;

    WildPointChain(NoiseTerms terms, int points) {
        this.t = terms;
        this.points = points;
        // Padding counts as wild, so that it pulls on no neighbour.
        for (int i = points; i < terms.level.length; i++) {
            terms.reachWild[i] = 1;
            terms.leaveWild[i] = 1;
        }
    }

    /** The log likelihood. */
    double forward() {
        // The first point starts afresh as if after a wild one, but is no more likely than any other to be wild.
        t.wild[0] *= WILD_AFTER_SOUND / WILD_AFTER_WILD;
        double sound = 0;
        double wild = 1;
        int rescalings = 0;
        for (int i = 0; i < points; i++) {
            double astray = WILD_AFTER_SOUND * sound + WILD_AFTER_WILD * wild;
            t.reachFollowing[i] = (1 - WILD_AFTER_SOUND) * sound;
            t.reachFresh[i] = (1 - WILD_AFTER_WILD) * wild;
            t.reachWild[i] = astray;
            // Grouped so that each step waits for only one product and one sum of the step before.
            double nextSound =
                    sound * ((1 - WILD_AFTER_SOUND) * t.following[i]) + wild * ((1 - WILD_AFTER_WILD) * t.fresh[i]);
            wild = sound * (WILD_AFTER_SOUND * t.wild[i]) + wild * (WILD_AFTER_WILD * t.wild[i]);
            sound = nextSound;
            if (astray > RANGE || astray < 1 / RANGE) {
                double factor = astray > 1 ? 1 / RANGE : RANGE;
                rescalings += astray > 1 ? 1 : -1;
                sound *= factor;
                wild *= factor;
            }
        }
        return Math.log(sound + wild) + rescalings * Math.log(RANGE);
    }

    void backward() {
        double sound = 1;
        double wild = 1;
        for (int i = points - 1; i >= 0; i--) {
            t.leaveSound[i] = sound;
            t.leaveWild[i] = wild;
            double nextWild = sound * ((1 - WILD_AFTER_WILD) * t.fresh[i]) + wild * (WILD_AFTER_WILD * t.wild[i]);
            sound = sound * ((1 - WILD_AFTER_SOUND) * t.following[i]) + wild * (WILD_AFTER_SOUND * t.wild[i]);
            wild = nextWild;
            if (wild > RANGE || wild < 1 / RANGE) {
                double factor = wild > 1 ? 1 / RANGE : RANGE;
                sound *= factor;
                wild *= factor;
            }
        }
    }
}
