package org.arcwise.formats.reading;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Which arrays of a file are the signals of a time record, by the names that its preview lists.
 *
 * @param time left out: the file's own clock, or the sampling rate that is given
 * @param amperesPerUnit for a current that was recorded as the voltage over a shunt or from a probe
 */
public record SignalChoice(
        @Nullable String time,
        String current,
        List<String> voltages,
        @Nullable Double amperesPerUnit) {
    public void validate() {
        if (current == null
                || voltages == null
                || voltages.isEmpty()
                || voltages.stream().anyMatch(Objects::isNull)) {
            throw new InvalidInputException("Choose the array of the current and at least one voltage.");
        }
        if (voltages.contains(current)
                || current.equals(time)
                || (time != null && voltages.contains(time))
                || Set.copyOf(voltages).size() < voltages.size()) {
            throw new InvalidInputException("Choose different arrays for the time, the current and each voltage.");
        }
        Checks.positive("amperesPerUnit", amperesPerUnit);
    }
}
