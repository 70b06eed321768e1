package org.arcwise.circuit;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What to fit and how. All but the method may be left out.
 *
 * @param extend whether Arcwise may add a loop, lossy leads and a tail to the arcs; left out, it may unless the request
 *     names its arcs or extras
 * @param extras those that the arcs have in any case
 * @param draws per chain
 * @param excludedPoints zero-based positions in the stored spectrum
 * @param learningRate for the mean-field method, as are the step limits
 */
public record FitRequest(
        FitMethod method,
        @Nullable Integer arcs,
        @Nullable Boolean extend,
        @Nullable List<Extra> extras,
        @Nullable String circuit,
        @Nullable Noise noise,
        @Nullable Double minFrequencyHz,
        @Nullable Double maxFrequencyHz,
        @Nullable List<Integer> excludedPoints,
        @Nullable Long seed,
        @Nullable Integer chains,
        @Nullable Integer draws,
        @Nullable Map<String, Prior> priors,
        @Nullable Double learningRate,
        @Nullable Integer minSteps,
        @Nullable Integer maxSteps) {

    public static final long DEFAULT_SEED = 1;

    public static Builder builder(FitMethod method) {
        return new Builder(method);
    }

    public Builder toBuilder() {
        return new Builder(method)
                .arcs(arcs)
                .extend(extend)
                .extras(extras)
                .circuit(circuit)
                .noise(noise)
                .frequencyRangeHz(minFrequencyHz, maxFrequencyHz)
                .excludedPoints(excludedPoints)
                .seed(seed)
                .chains(chains)
                .draws(draws)
                .priors(priors)
                .learningRate(learningRate)
                .steps(minSteps, maxSteps);
    }

    public static final class Builder {
        private FitMethod method;
        private @Nullable Integer arcs;
        private @Nullable Boolean extend;
        private @Nullable List<Extra> extras;
        private @Nullable String circuit;
        private @Nullable Noise noise;
        private @Nullable Double minFrequencyHz;
        private @Nullable Double maxFrequencyHz;
        private @Nullable List<Integer> excludedPoints;
        private @Nullable Long seed;
        private @Nullable Integer chains;
        private @Nullable Integer draws;
        private @Nullable Map<String, Prior> priors;
        private @Nullable Double learningRate;
        private @Nullable Integer minSteps;
        private @Nullable Integer maxSteps;

        private Builder(FitMethod method) {
            this.method = method;
        }

        public Builder method(FitMethod method) {
            this.method = method;
            return this;
        }

        public Builder arcs(@Nullable Integer arcs) {
            this.arcs = arcs;
            return this;
        }

        public Builder extend(@Nullable Boolean extend) {
            this.extend = extend;
            return this;
        }

        public Builder extras(@Nullable List<Extra> extras) {
            this.extras = extras;
            return this;
        }

        /** Exactly this model, with nothing left to choose. */
        public Builder model(Model model) {
            return model instanceof Model.Arcs series
                    ? arcs(series.count())
                            .extras(series.extras().isEmpty() ? null : series.extras())
                            .extend(null)
                            .circuit(null)
                    : arcs(null).extras(null).extend(null).circuit(model.notation());
        }

        public Builder circuit(@Nullable String circuit) {
            this.circuit = circuit;
            return this;
        }

        public Builder noise(@Nullable Noise noise) {
            this.noise = noise;
            return this;
        }

        public Builder excludedPoints(@Nullable List<Integer> excludedPoints) {
            this.excludedPoints = excludedPoints;
            return this;
        }

        public Builder seed(@Nullable Long seed) {
            this.seed = seed;
            return this;
        }

        public Builder chains(@Nullable Integer chains) {
            this.chains = chains;
            return this;
        }

        public Builder draws(@Nullable Integer draws) {
            this.draws = draws;
            return this;
        }

        public Builder priors(@Nullable Map<String, Prior> priors) {
            this.priors = priors;
            return this;
        }

        public Builder learningRate(@Nullable Double learningRate) {
            this.learningRate = learningRate;
            return this;
        }

        public Builder frequencyRangeHz(@Nullable Double min, @Nullable Double max) {
            minFrequencyHz = min;
            maxFrequencyHz = max;
            return this;
        }

        public Builder steps(@Nullable Integer min, @Nullable Integer max) {
            minSteps = min;
            maxSteps = max;
            return this;
        }

        public FitRequest build() {
            return new FitRequest(
                    method,
                    arcs,
                    extend,
                    extras,
                    circuit,
                    noise,
                    minFrequencyHz,
                    maxFrequencyHz,
                    excludedPoints,
                    seed,
                    chains,
                    draws,
                    priors,
                    learningRate,
                    minSteps,
                    maxSteps);
        }
    }
}
