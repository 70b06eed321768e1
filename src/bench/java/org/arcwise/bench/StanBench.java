package org.arcwise.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.Fitter;
import org.arcwise.spectrum.Progress;
import org.arcwise.testing.ReferenceCase;
import org.arcwise.testing.Shared;

/**
 * CPU time beside Stan's and NumPyro's on the reference cases, all with 4 chains of 1,000 draws. Ours counts everything from the
 * spectrum to the diagnostics, retries included, over ten seeds in a JVM that has fitted before, as a server's has.
 * The arguments name the peers to run (stan, numpyro); the variable PYTHON names an interpreter that has NumPyro.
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
            List<Diagnostics> mcmc = fits(reference, FitMethod.MCMC);
            double rate = mcmc.stream().mapToDouble(Diagnostics::minEssBulk).sum() / cpuSeconds(mcmc);
            double vbSeconds = cpuSeconds(fits(reference, FitMethod.VB)) / SEEDS;
            System.out.printf(
                    "%s: MCMC %.0f ms, %.0f ESS/s; VB %.1f ms%n",
                    name, 1e3 * cpuSeconds(mcmc) / SEEDS, rate, 1e3 * vbSeconds);
            for (String peer : args.length > 0 ? List.of(args) : List.of("stan", "numpyro")) {
                JsonNode figures = run(peer, reference);
                double seconds = figures.get("cpuSeconds").asDouble();
                double peerRate = figures.get("minEssBulk").asDouble() / seconds;
                System.out.printf("  %s: %.1f s, %.0f ESS/s%n", peer, seconds, peerRate);
                targets.atLeast("  MCMC's ESS per CPU second over " + peer + "'s", rate / peerRate, 50, "times");
                if (peer.equals("stan")) {
                    targets.atLeast("  Stan's CPU time over VB's", seconds / vbSeconds, 200, "times");
                }
            }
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

    private static JsonNode run(String peer, ReferenceCase reference) throws IOException, InterruptedException {
        Path folder = Shared.path("reference-posteriors");
        String file = reference.file().toString();
        List<String> command = switch (peer) {
            case "stan" -> List.of("Rscript", folder.resolve("stan/fit.R").toString(), "dense_e", file);
            case "numpyro" ->
                List.of(
                        System.getenv().getOrDefault("PYTHON", "python3"),
                        folder.resolve("numpyro_fit.py").toString(),
                        file);
            default -> throw new IllegalArgumentException("The peers are stan and numpyro, not " + peer);
        };
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(peer + " did not run. The reference posteriors' README lists the packages it needs.");
        }
        return new ObjectMapper().readTree(output.substring(output.lastIndexOf('{')));
    }
}
