package org.arcwise.portal.causes;

import java.util.Arrays;
import java.util.List;
import org.arcwise.health.causes.Signature;
import org.jspecify.annotations.Nullable;

/**
 * What a measurement's change resembles.
 *
 * @param label what someone found it to be; it has no part in the probabilities
 * @param causes the likeliest first
 * @param unknownProbability that it is none of these, or no change at all
 * @param changed whether it departs from its baseline; false also where no label could be compared
 * @param sentence the answer in words; null where there is no change, or no label to compare it with
 * @param knownCauses all that are in use on stacks of its kind
 */
public record DiagnosisView(
        @Nullable String label,
        List<LikelyCause> causes,
        double unknownProbability,
        boolean changed,
        @Nullable SignatureView signature,
        @Nullable String sentence,
        List<String> knownCauses) {

    /** @param days on how many it has been labelled */
    public record LikelyCause(String cause, double probability, int days, NearestExample nearest) {}

    public record NearestExample(long measurementId, String name, String stackName, SignatureView signature) {}

    /**
     * The change of log Z from the baseline, divided by its size.
     *
     * @param sizePercent its root mean square
     */
    public record SignatureView(double[] frequencyHz, double[] modulus, double[] phase, double sizePercent) {
        static SignatureView of(Signature signature) {
            double size = signature.size();
            return new SignatureView(
                    signature.frequencyHz(),
                    Arrays.stream(signature.logModulus())
                            .map(part -> part / size)
                            .toArray(),
                    Arrays.stream(signature.phase()).map(part -> part / size).toArray(),
                    100 * size);
        }
    }
}
