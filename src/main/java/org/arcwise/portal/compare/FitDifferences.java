package org.arcwise.portal.compare;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.arcwise.analysis.compare.ParameterDifference;
import org.arcwise.analysis.compare.ParameterDifference.Side;
import org.arcwise.portal.fits.Fits;
import org.jspecify.annotations.Nullable;

/** How one fit differs from another. A finished fit never changes, so a page that refreshes need not load draws again. */
@ApplicationScoped
class FitDifferences {
    private static final int PAIRS_KEPT = 1_000;

    /** @param areaPerCellCm2 given where resistances are compared per area */
    record ScaledFit(long fitId, @Nullable Double areaPerCellCm2) {}

    record Differences(List<ParameterDifference> parameters, boolean sameModel) {}

    private record Pair(ScaledFit reference, ScaledFit other) {}

    private final Fits fits;
    private final Cache<Pair, Differences> known =
            Caffeine.newBuilder().maximumSize(PAIRS_KEPT).build();

    FitDifferences(Fits fits) {
        this.fits = fits;
    }

    Differences between(ScaledFit reference, ScaledFit other) {
        return known.get(new Pair(reference, other), pair -> {
            Side from = load(pair.reference());
            Side to = load(pair.other());
            return new Differences(
                    ParameterDifference.between(from, to), ParameterDifference.sameModel(from.fit(), to.fit()));
        });
    }

    private Side load(ScaledFit fit) {
        return new Side(fits.posterior(fit.fitId()).result(), fit.areaPerCellCm2());
    }
}
