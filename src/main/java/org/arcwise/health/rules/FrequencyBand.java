package org.arcwise.health.rules;

import java.util.List;
import org.arcwise.curve.Resistance;
import org.arcwise.spectrum.InvalidInputException;

/**
 * A range of frequencies whose resistance is followed: the rise of Re Z from its upper to its lower end.
 *
 * @param consistentWith what growth in this band points to, worded to follow "consistent with"
 */
public record FrequencyBand(String name, double minFrequencyHz, double maxFrequencyHz, String consistentWith) {
    public static final List<FrequencyBand> DEFAULTS = List.of(
            new FrequencyBand(
                    "low", 0.1, 5, "higher fuel utilisation or a fuel supply problem, which is often reversible"),
            new FrequencyBand("middle", 5, 100, "cathode degradation, such as chromium poisoning"),
            new FrequencyBand("high", 100, 10_000, "anode degradation, such as sulphur poisoning"));

    public String indicator() {
        return Resistance.nameOfBand(name);
    }

    void validate() {
        if (name.isBlank() || name.length() > 40 || name.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException("Give each frequency band a name of at most 40 characters.");
        }
        if (!(minFrequencyHz >= 1e-6 && minFrequencyHz < maxFrequencyHz && maxFrequencyHz <= 1e9)) {
            throw new InvalidInputException(
                    "The band \"" + name + "\" must run from a lower to a higher frequency, between 1 µHz and 1 GHz.");
        }
        if (consistentWith.length() > 200 || consistentWith.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException("Say in one line of at most 200 characters what the band \"" + name
                    + "\" points to, or leave the text empty.");
        }
    }
}
