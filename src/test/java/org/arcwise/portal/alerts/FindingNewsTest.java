package org.arcwise.portal.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arcwise.portal.alerts.FindingNews.Told;
import org.arcwise.portal.stacks.StackAssessed;
import org.arcwise.portal.stacks.StackAssessed.Found;
import org.junit.jupiter.api.Test;

class FindingNewsTest {
    private static final Found EARLY = new Found("early", 5, "Rhf rose.");
    private static final Found LATE = new Found("late", 12, "Rpol rose.");

    @Test
    void aFindingIsToldOnceAlsoIfItComesAndGoes() {
        var told = new Told(List.of(), 0);
        assertThat(told.news(assessed(7, EARLY))).containsExactly(EARLY);

        told = told.after(assessed(7, EARLY)).after(assessed(8));

        assertThat(told.news(assessed(13, EARLY, LATE))).containsExactly(LATE);
    }

    @Test
    void whatAppearsWithoutANewSpectrumIsNeverTold() {
        var told = new Told(List.of(), 10);

        assertThat(told.news(assessed(10, EARLY))).isEmpty();
        assertThat(told.after(assessed(10, EARLY)).news(assessed(11, EARLY))).isEmpty();
    }

    @Test
    void aBenchThatUploadsDuringAnUpgradeBringsOnlyItsOwnFindings() {
        assertThat(new Told(null, 10).news(assessed(13, EARLY, LATE))).containsExactly(LATE);
    }

    private static StackAssessed assessed(long latestMeasurementId, Found... findings) {
        return new StackAssessed(1, latestMeasurementId, false, List.of(findings));
    }
}
