package org.arcwise.health.causes;

import java.util.List;

/**
 * @param causes the likeliest first; empty where no example could be compared
 * @param signature over the frequencies that were compared, as are the examples'
 */
public record Diagnosis(List<Candidate> causes, Signature signature) {
    /**
     * @param occasions on how many days it was seen
     * @param nearest its example that is most like the change
     */
    public record Candidate(String cause, double probability, int occasions, Example nearest) {}

    /** That none of the causes is the one. */
    public double unknownProbability() {
        return 1 - causes.stream().mapToDouble(Candidate::probability).sum();
    }
}
