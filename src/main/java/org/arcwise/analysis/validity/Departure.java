package org.arcwise.analysis.validity;

import java.util.List;
import org.arcwise.analysis.points.Scatter;
import org.arcwise.curve.CausalModel;
import org.arcwise.inference.Vectors;

/**
 * The suspect that best explains what a causal fit leaves over.
 *
 * @param change by how much of its modulus the impedance changed, if the suspect is the true cause
 * @param effect that change at each point
 * @param residual the part of that change which the causal model cannot imitate
 * @param significance in standard deviations of the noise
 */
record Departure(Suspect.Kind kind, double change, double[] effect, double[] residual, double significance) {
    /** In χ²: jumps come in many more independent shapes than drifts, so one of them often fits by chance. */
    private static final double JUMP_HANDICAP = 8;

    static Departure strongest(List<Suspect> suspects, CausalModel model, double[] residual, Scatter scatter) {
        double[] whiteResidual = scatter.whiten(residual);
        Suspect best = suspects.get(0);
        double change = 0;
        double significance = 0;
        double bestMerit = Double.NEGATIVE_INFINITY;
        for (Suspect suspect : suspects) {
            double[] white = scatter.whiten(suspect.shape());
            double precision = Vectors.dot(white, scatter.whiten(model.residual(suspect.shape())));
            double score = Vectors.dot(white, whiteResidual);
            double merit = score * score / precision - (suspect.kind() == Suspect.Kind.JUMP ? JUMP_HANDICAP : 0);
            if (precision > 0 && merit > bestMerit) {
                bestMerit = merit;
                best = suspect;
                change = score / precision;
                significance = Math.abs(score) / Math.sqrt(precision);
            }
        }
        double[] effect = Vectors.plus(new double[residual.length], change, best.shape());
        return new Departure(best.kind(), Math.abs(change), effect, model.residual(effect), significance);
    }
}
