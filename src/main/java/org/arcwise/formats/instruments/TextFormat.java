package org.arcwise.formats.instruments;

import java.util.List;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Row;

/** A format made of lines of text. A reader only finds the tables; what they mean is worked out in one place for all. */
public interface TextFormat {
    String name();

    boolean recognises(Lines lines);

    /** @throws InvalidInputException if the file is damaged or holds another kind of experiment */
    List<Table> tables(Lines lines);

    /** The refusal of a file of this format that holds no impedance. */
    default NoSpectrumException noImpedance(String technique) {
        return new NoSpectrumException("This " + name() + " file holds no impedance: it seems to be "
                + (technique.isBlank()
                        ? "a DC run, or was cut short before its table"
                        : "a run of " + Row.shorten(technique, 80))
                + ". Upload the file of the impedance run.");
    }
}
