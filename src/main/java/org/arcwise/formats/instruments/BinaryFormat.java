package org.arcwise.formats.instruments;

import java.util.List;
import org.arcwise.formats.table.Table;
import org.arcwise.spectrum.InvalidInputException;

/** A format that is not read line by line. */
public interface BinaryFormat {
    String name();

    boolean recognises(byte[] bytes);

    /** @throws InvalidInputException if the file is damaged or holds another kind of experiment */
    List<Table> tables(byte[] bytes);

    default InvalidInputException damaged(String cause) {
        return new InvalidInputException(
                "This " + name() + " file is damaged or incomplete: " + cause + ". Copy or export it again.");
    }
}
