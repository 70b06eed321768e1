package org.arcwise.circuit.fit;

import static java.util.Objects.requireNonNullElse;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.spectrum.Progress;

/** One fit from start to end: choose the circuit, approximate its posterior, run the method, report. */
public final class FitRun {
    private FitRun() {}

    public static FitResult run(Task task, Progress.Listener listener) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long startNanos = threads.getCurrentThreadCpuTime();
        FitRequest request = task.request();
        Reporter reporter = new Reporter(listener);
        ArcChoice choice = ArcChoice.of(task, reporter);
        int draws = requireNonNullElse(request.draws(), VbMethod.DEFAULT_DRAWS);
        Outcome outcome = switch (request.method()) {
            case VB -> VbMethod.outcome(VbMethod.refine(choice.approximation(), reporter), draws, reporter);
            case VB_MEAN_FIELD ->
                MeanFieldMethod.outcome(task, VbMethod.refine(choice.approximation(), reporter), draws, reporter);
            case MCMC -> McmcMethod.outcome(choice.approximation(), request, reporter);
        };
        reporter.begin("summarising", 1);
        return Report.of(task, choice, outcome, () -> (threads.getCurrentThreadCpuTime() - startNanos) / 1e9);
    }
}
