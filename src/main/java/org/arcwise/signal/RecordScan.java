package org.arcwise.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.signal.RecordSignals.SignalTrace;
import org.arcwise.signal.sampling.EvenSampling;
import org.arcwise.signal.sampling.RecordHead;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.signal.sampling.Timebase;
import org.arcwise.signal.wavelet.BandEstimate;
import org.arcwise.signal.wavelet.BandRegression;
import org.arcwise.signal.wavelet.CurrentNoise;
import org.arcwise.signal.wavelet.Octave;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a record leaves, in memory that does not grow with its length.
 *
 * @param rails of the current, then of each voltage
 * @param bands for each voltage, by rising frequency
 */
record RecordScan(
        RecordSignals signals,
        List<Rails> rails,
        List<List<BandEstimate>> bands,
        CurrentNoise currentNoise,
        List<String> notes) {

    static final int FEWEST_SAMPLES = 256;
    private static final int HEAD_SAMPLES = 16_384;

    static RecordScan of(TimeRecord record, WaveletSettings settings) {
        Start start = new Start(settings);
        try {
            List<String> notes = new ArrayList<>(record.stream(start));
            return start.pass().finish(record, notes);
        } catch (Timebase.BrokenClockException uneven) {
            // A logger of DC values keeps no even clock, and mending that would not give it a spectrum.
            throw start.head().isDirectCurrent() ? RecordChecks.directCurrentRun() : uneven;
        }
    }

    /** Holds samples back until there are enough to know the sampling rate, which the transform is laid out for. */
    private static final class Start implements TimeRecord.Sink {
        private final WaveletSettings settings;
        private final double[] timeS = new double[HEAD_SAMPLES];
        private final List<double[]> held = new ArrayList<>();
        private @Nullable Pass pass;
        private long seen;

        Start(WaveletSettings settings) {
            this.settings = settings;
        }

        @Override
        public void accept(double time, double[] sample) {
            EvenSampling.requireFinite(++seen, time, sample);
            if (held.size() == HEAD_SAMPLES) {
                pass().sampling.accept(time, sample);
            } else {
                timeS[held.size()] = time;
                held.add(sample.clone());
            }
        }

        RecordHead head() {
            return new RecordHead(Arrays.copyOf(timeS, held.size()), held);
        }

        Pass pass() {
            if (pass == null) {
                RecordHead head = head();
                if (head.isVoltageSweep()) {
                    throw new InvalidInputException(
                            "This seems to be a cyclic voltammetry (CV) run: the voltage is swept"
                                    + " at a steady speed, so it holds no impedance. Upload a spectrum, or a record of a small"
                                    + " broadband excitation.");
                }
                if (held.size() < FEWEST_SAMPLES && head.isDirectCurrent()) {
                    throw RecordChecks.directCurrentRun();
                }
                if (held.size() < FEWEST_SAMPLES) {
                    throw new InvalidInputException("This time record is too short: it has " + held.size()
                            + " samples, and a spectrum needs at least " + FEWEST_SAMPLES + ". Record for longer.");
                }
                pass = new Pass(head, settings);
            }
            return pass;
        }
    }

    private static final class Pass {
        private final RecordHead head;
        private final WaveletSettings settings;
        private final Timebase timebase;
        private final Octave transform;
        private final KeptSamples kept;
        private final Rails[] rails;
        private final Envelope[] envelopes;
        private final EvenSampling sampling;

        Pass(RecordHead head, WaveletSettings settings) {
            this.head = head;
            this.settings = settings;
            int signals = head.samples().get(0).length;
            timebase = Timebase.of(head.timeS());
            transform = new Octave(timebase.nominalRateHz(), signals, settings);
            kept = new KeptSamples(signals);
            rails = Stream.generate(Rails::new).limit(signals).toArray(Rails[]::new);
            envelopes = Stream.generate(Envelope::new).limit(signals).toArray(Envelope[]::new);
            sampling = new EvenSampling(head, timebase, this::take);
        }

        private void take(double[] sample) {
            for (int signal = 0; signal < sample.length; signal++) {
                rails[signal].accept(sample[signal]);
                envelopes[signal].accept(sample[signal]);
            }
            transform.accept(sample);
            kept.accept(sample);
        }

        RecordScan finish(TimeRecord record, List<String> notes) {
            notes.addAll(sampling.notes());
            double rateHz = timebase.rateHz();
            double correction = rateHz / timebase.nominalRateHz();
            double clockCorrection = Math.abs(correction - 1) < 1e-5 ? 1 : correction;
            List<BandRegression> regressions = transform.finish().stream()
                    .flatMap(band -> BandRegression.of(band, settings.pointsPerDecade()).stream())
                    .toList();
            List<String> channels = record.channels();
            List<List<BandEstimate>> bands = IntStream.range(0, channels.size())
                    .mapToObj(channel -> regressions.stream()
                            .map(regression -> regression.estimate(channel, clockCorrection))
                            .toList())
                    .toList();
            RecordSignals signals = new RecordSignals(
                    record.name(),
                    rateHz,
                    timebase.samples(),
                    timebase.samples() / rateHz,
                    envelopes[0].spanSamples() / rateHz,
                    head.excerptStride() / rateHz,
                    trace("current", 0),
                    IntStream.range(0, channels.size())
                            .mapToObj(channel -> trace(channels.get(channel), channel + 1))
                            .toList());
            CurrentNoise noise = CurrentNoise.of(CurrentNoise.scatterA(head.signal(0)), rateHz, bands);
            Optional<Multisine> multisine = rails[0].isCleanBinary() ? Optional.empty() : Multisine.in(kept);
            multisine.ifPresent(found -> notes.add(found.note(rateHz)));
            return new RecordScan(
                    signals,
                    List.of(rails),
                    multisine.map(found -> found.estimates(rateHz)).orElse(bands),
                    noise,
                    notes);
        }

        private SignalTrace trace(String name, int signal) {
            return new SignalTrace(
                    name,
                    rails[signal].mean(),
                    envelopes[signal].low(),
                    envelopes[signal].high(),
                    head.excerpt(signal));
        }
    }
}
