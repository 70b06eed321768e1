package org.arcwise.circuit.noise;

import static org.arcwise.circuit.kernel.NoiseTerms.WILD_AFTER_SOUND;
import static org.arcwise.circuit.kernel.NoiseTerms.WILD_AFTER_WILD;

import org.arcwise.circuit.kernel.NoiseTerms;

/**
 * Sums the likelihood over every pattern of sound and wild points, by the forward-backward recursion of a two-state
 * Markov chain. A wild point is thus left out of the correlated process instead of passing through it.
 */
final class WildPointChain {
    /** The recursions are rescaled by this power of two, which is exact and spares a logarithm for each point. */
    private static final double RANGE = 0x1p200;

    private final NoiseTerms t;
    private final int points;

    WildPointChain(NoiseTerms terms, int points) {
        this.t = terms;
        this.points = points;
        // Padding counts as wild, so that it pulls on no neighbour.
        for (int i = points; i < terms.level.length; i++) {
            terms.afterWild[i] = 1;
            terms.leaveWild[i] = 1;
        }
    }

    /**
     * Gives the log likelihood. Each step of a recursion waits for the one before, so the two share a loop and fill
     * each other's waits.
     */
    double sweep() {
        // The first point starts afresh as if after a wild one, but is no more likely than any other to be wild.
        t.wild[0] *= WILD_AFTER_SOUND / WILD_AFTER_WILD;
        double sound = 0;
        double wild = 1;
        double leaveSound = 1;
        double leaveWild = 1;
        int rescalings = 0;
        for (int i = 0; i < points; i++) {
            t.afterSound[i] = sound;
            t.afterWild[i] = wild;
            double nextSound = sound * t.following[i] + wild * t.fresh[i];
            wild = sound * (WILD_AFTER_SOUND * t.wild[i]) + wild * (WILD_AFTER_WILD * t.wild[i]);
            sound = nextSound;
            if (wild > RANGE || wild < 1 / RANGE) {
                double factor = wild > 1 ? 1 / RANGE : RANGE;
                rescalings += wild > 1 ? 1 : -1;
                sound *= factor;
                wild *= factor;
            }

            int back = points - 1 - i;
            t.leaveSound[back] = leaveSound;
            t.leaveWild[back] = leaveWild;
            double nextWild = leaveSound * t.fresh[back] + leaveWild * (WILD_AFTER_WILD * t.wild[back]);
            leaveSound = leaveSound * t.following[back] + leaveWild * (WILD_AFTER_SOUND * t.wild[back]);
            leaveWild = nextWild;
            if (leaveWild > RANGE || leaveWild < 1 / RANGE) {
                double factor = leaveWild > 1 ? 1 / RANGE : RANGE;
                leaveSound *= factor;
                leaveWild *= factor;
            }
        }
        return Math.log(sound + wild) + rescalings * Math.log(RANGE);
    }
}
