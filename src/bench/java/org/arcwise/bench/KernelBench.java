package org.arcwise.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.search.Modes;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Problems;
import org.arcwise.testing.SimulatedSpectra;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One gradient for 80 points and three arcs, on the vector kernel and on its scalar twin. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
// Several JVMs, since where an array happens to lie against the cache lines moves the vector time.
@Fork(value = 3, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelBench {
    private static final int POINTS = 80;
    private static final double[] VALUES = {50e-9, 2e-3, 1e-3, 3e-4, 0.8, 1e-3, 1e-2, 0.85, 4e-3, 0.15, 0.98};

    @Param({"scalar", "vector"})
    public String kernel;

    @Param({"PROPORTIONAL", "AUTO"})
    public Noise noise;

    private final double[] realOhm = new double[POINTS];
    private final double[] imagOhm = new double[POINTS];
    private final double[] realAdjoint = new double[POINTS];
    private final double[] imagAdjoint = new double[POINTS];
    private final double[] valueGradient = new double[VALUES.length];
    private Problem problem;
    private Posterior posterior;
    private double[] position;
    private double[] noiseCoordinates;
    private double[] noiseGradient;
    private double[] gradient;

    @Setup
    public void prepare() {
        Spectrum spectrum = SimulatedSpectra.withNoise(
                SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, POINTS), 0.002, 1);
        problem = Problems.of(
                spectrum,
                new Model.Arcs(3),
                noise,
                Priors.NONE,
                kernel.equals("vector") ? Kernel.fastest() : Kernel.scalar());
        Modes modes = Problems.modes(problem);
        posterior = modes.posterior();
        position = modes.all().get(0).shape().centre();
        gradient = new double[position.length];
        noiseCoordinates = Arrays.copyOfRange(position, VALUES.length, gradient.length);
        noiseGradient = new double[noiseCoordinates.length];
    }

    /** All the work over the points: impedance, likelihood and both their derivatives. */
    @Benchmark
    public double likelihood() {
        problem.response().predict(VALUES, realOhm, imagOhm);
        double value = problem.noise().logDensity(noiseCoordinates, realOhm, imagOhm);
        problem.noise().slopes(noiseCoordinates, noiseGradient, realAdjoint, imagAdjoint);
        problem.response().pullBack(VALUES, realAdjoint, imagAdjoint, valueGradient);
        return value;
    }

    /** With the priors and the change of coordinates, which are scalar on both kernels. */
    @Benchmark
    public double posterior() {
        return posterior.evaluate(position, gradient);
    }

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> microseconds = new HashMap<>();
        double allocatedBytes = 0;
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(KernelBench.class.getName())
                        .addProfiler(GCProfiler.class)
                        .build())
                .run()) {
            String method = run.getPrimaryResult().getLabel();
            microseconds.put(
                    method + run.getParams().getParam("noise") + run.getParams().getParam("kernel"),
                    run.getPrimaryResult().getScore());
            allocatedBytes = Math.max(
                    allocatedBytes,
                    run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
        Targets targets = new Targets();
        for (Noise noise : List.of(Noise.PROPORTIONAL, Noise.AUTO)) {
            double kernelRatio = microseconds.get("likelihood" + noise + "scalar")
                    / microseconds.get("likelihood" + noise + "vector");
            double wholeRatio =
                    microseconds.get("posterior" + noise + "scalar") / microseconds.get("posterior" + noise + "vector");
            targets.atLeast("Vector kernel over scalar, " + noise + " noise", kernelRatio, 3, "times");
            System.out.printf("  with priors and coordinates: %.2f times%n", wholeRatio);
        }
        targets.atMost("Allocated for each gradient", allocatedBytes, 1, "bytes");
        targets.exit();
    }
}
