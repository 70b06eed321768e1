package org.arcwise.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.arcwise.signal.ChannelEstimate.CoherenceCurve;
import org.arcwise.signal.wavelet.WaveletPoint;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;

/** Gathers one channel's points from any number of records, and chooses those that make its spectrum. */
final class ChannelJoin {
    /** Beyond the usable range the user may ask for points, as long as they say anything at all. */
    private static final double MOST_REQUESTED_SD = 0.3;

    private final String name;
    private final Map<Integer, List<WaveletPoint>> byStep = new TreeMap<>();
    private boolean signTurned;
    private int overlaps;
    private int disagreements;

    ChannelJoin(String name) {
        this.name = name;
    }

    void add(List<WaveletPoint> points, boolean turned) {
        signTurned |= turned;
        for (WaveletPoint point : points) {
            byStep.computeIfAbsent(point.step(), step -> new ArrayList<>()).add(point);
        }
    }

    ChannelEstimate estimate(WaveletSettings settings) {
        List<WaveletPoint> all = byStep.values().stream()
                .map(this::merge)
                .sorted(Comparator.comparingDouble(WaveletPoint::frequencyHz))
                .toList();
        List<WaveletPoint> usable = all.stream().filter(WaveletPoint::isUsable).toList();
        if (usable.size() < RecordChecks.FEWEST_POINTS) {
            throw new InvalidInputException("The excitation is too narrow or too weak: the voltage “" + name
                    + "” follows the current at only " + usable.size() + " of the frequencies, and a spectrum needs "
                    + RecordChecks.FEWEST_POINTS + ". Use a broadband excitation, a larger one, or a longer record.");
        }
        double lowestHz = usable.get(0).frequencyHz();
        double highestHz = usable.get(usable.size() - 1).frequencyHz();
        String usableRange = Figures.of(lowestHz) + " to " + Figures.of(highestHz) + " Hz";
        List<WaveletPoint> used = all.stream()
                .filter(point -> settings.allows(point.frequencyHz()))
                .filter(point -> point.isUsable() || isRequested(point, settings, lowestHz, highestHz))
                .toList();
        if (used.size() < RecordChecks.FEWEST_POINTS) {
            throw new InvalidInputException("The chosen range holds too few points. The usable range" + " is "
                    + usableRange + "; choose more of it.");
        }
        boolean[] isUsed = new boolean[all.size()];
        for (int i = 0; i < isUsed.length; i++) {
            isUsed[i] = used.contains(all.get(i));
        }
        return new ChannelEstimate(
                name,
                new Spectrum(
                        column(used, WaveletPoint::frequencyHz),
                        column(used, point -> point.zOhm().getReal()),
                        column(used, point -> point.zOhm().getImaginary()),
                        column(used, WaveletPoint::sdOhm)),
                signTurned,
                new CoherenceCurve(
                        column(all, WaveletPoint::frequencyHz), column(all, WaveletPoint::coherence), isUsed),
                warnings(used, usableRange));
    }

    private static boolean isRequested(
            WaveletPoint point, WaveletSettings settings, double lowestHz, double highestHz) {
        return point.relativeSd() < MOST_REQUESTED_SD
                && ((settings.minFrequencyHz() != null && point.frequencyHz() < lowestHz)
                        || (settings.maxFrequencyHz() != null && point.frequencyHz() > highestHz));
    }

    private WaveletPoint merge(List<WaveletPoint> candidates) {
        WaveletPoint best = candidates.stream()
                .min(Comparator.comparing((WaveletPoint point) -> !point.isUsable())
                        .thenComparingDouble(WaveletPoint::relativeSd))
                .orElseThrow();
        List<WaveletPoint> alike = candidates.stream()
                .filter(point -> point.isUsable() && point.sharesFrequencyWith(best))
                .toList();
        if (alike.size() < 2) {
            return best;
        }
        overlaps++;
        if (alike.stream().anyMatch(point -> point.distanceTo(best) > 4)) {
            disagreements++;
        }
        return WaveletPoint.mean(alike);
    }

    private List<String> warnings(List<WaveletPoint> used, String usableRange) {
        List<String> warnings = new ArrayList<>();
        if (signTurned) {
            warnings.add("The voltage falls as the current rises, as a fuel cell's does, so the sign was turned.");
        }
        if (used.stream().anyMatch(point -> !point.isUsable())) {
            warnings.add("The chosen range goes beyond the usable one, " + usableRange
                    + ". The points outside it are noisy and their modulus may be too low.");
        }
        double[] coherence =
                used.stream().mapToDouble(WaveletPoint::coherence).sorted().toArray();
        if (coherence[coherence.length / 2] < 0.9) {
            warnings.add("The coherence is only about " + Figures.of(coherence[coherence.length / 2], 2)
                    + ". The error bars allow for noise in the voltage and white noise in the current; other noise in"
                    + " the current would make the impedance too low. A larger excitation helps.");
        }
        if (disagreements > Math.max(1, overlaps / 4)) {
            warnings.add("The joined records disagree at " + disagreements + " of the " + overlaps + " frequencies that"
                    + " they share. Check that the stack did not change between them, and that the slower one had an"
                    + " anti-aliasing filter.");
        }
        if (used.stream()
                        .filter(point -> point.zOhm().getImaginary() > 3 * point.sdOhm())
                        .count()
                > 0.8 * used.size()) {
            warnings.add("The spectrum is inductive almost everywhere. Check that the current and the voltage are not"
                    + " swapped, and that they were sampled at the same instants.");
        }
        return warnings;
    }

    private static double[] column(List<WaveletPoint> points, ToDoubleFunction<WaveletPoint> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
