package org.arcwise.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.LongStream;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.Fitter;
import org.arcwise.spectrum.Progress;
import org.arcwise.testing.ReferenceCase;
import org.arcwise.testing.Shared;

/**
 * CPU time beside Stan's on the reference cases, both with 4 chains of 1,000 draws. Ours counts everything from the
 * spectrum to the diagnostics, retries included, over ten seeds in a JVM that has fitted before, as a server's has.
 */
public final class StanBench {
    private static final int SEEDS = 10;

    private StanBench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Fitter.warmUp();
        Targets targets = new Targets();
        for (String name : ReferenceCase.NAMES) {
            ReferenceCase reference = ReferenceCase.load(name);
            fits(reference, FitMethod.VB);
            fits(reference, FitMethod.MCMC);
            JsonNode stan = runStan(reference);
            double stanSeconds = stan.get("cpuSeconds").asDouble();
            double stanRate = stan.get("minEssBulk").asDouble() / stanSeconds;
            List<Diagnostics> mcmc = fits(reference, FitMethod.MCMC);
            double rate = mcmc.stream().mapToDouble(Diagnostics::minEssBulk).sum() / cpuSeconds(mcmc);
            double vbSeconds = cpuSeconds(fits(reference, FitMethod.VB)) / SEEDS;
            System.out.printf(
                    "%s: Stan %.1f s, %.0f ESS/s; MCMC %.0f ms, %.0f ESS/s; VB %.1f ms%n",
                    name, stanSeconds, stanRate, 1e3 * cpuSeconds(mcmc) / SEEDS, rate, 1e3 * vbSeconds);
            targets.atLeast("  MCMC's ESS per CPU second over Stan's", rate / stanRate, 50, "times");
            targets.atLeast("  Stan's CPU time over VB's", stanSeconds / vbSeconds, 200, "times");
        }
        targets.exit();
    }

    private static List<Diagnostics> fits(ReferenceCase reference, FitMethod method) {
        return LongStream.range(0, SEEDS)
                .mapToObj(seed -> reference.request().toBuilder()
                        .method(method)
                        .seed(seed)
                        .build())
                .map(request -> Fitter.fit(reference.spectrum(), request, Progress.Listener.NONE)
                        .diagnostics())
                .toList();
    }

    private static double cpuSeconds(List<Diagnostics> fits) {
        return fits.stream().mapToDouble(Diagnostics::cpuSeconds).sum();
    }

    private static JsonNode runStan(ReferenceCase reference) throws IOException, InterruptedException {
        String script = Shared.path("reference-posteriors/stan/fit.R").toString();
        Process stan = new ProcessBuilder(
                        "Rscript", script, "dense_e", reference.file().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(stan.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (stan.waitFor() != 0) {
            throw new IOException("Stan did not run. The reference posteriors' README lists the packages it needs.");
        }
        return new ObjectMapper().readTree(output.substring(output.lastIndexOf('{')));
    }
}
