package org.arcwise.formats.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Separator;

class PlainRowTest {
    private final PlainRow plain = new PlainRow(Separator.SEMICOLON, 0);
    private final double[] row = new double[2];

    @Property(tries = 500, seed = "6")
    void formattedNumbersAreReadAndTheTimeExactly(@ForAll long seed) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
        String format = "%." + random.nextInt(20) + (random.nextBoolean() ? "E" : "f");
        String cell = String.format(random.nextBoolean() ? Locale.ROOT : Locale.GERMANY, format, value);
        double expected = Double.parseDouble(cell.replace(',', '.'));

        assertThat(plain.read(cell + ";" + cell, row, 2)).isTrue();
        assertThat(row[0]).isEqualTo(expected);
        assertThat(row[1]).isCloseTo(expected, within(4 * Math.ulp(expected)));
    }

    @Property(tries = 3000, seed = "6")
    void whateverItAcceptsTheGeneralReaderReadsAlike(
            @ForAll @StringLength(max = 7) @CharRange(from = '0', to = '2') @Chars({';', ',', '.', '-', 'e', ' '})
                    String line) {
        if (plain.read(line, row, 2)) {
            List<String> cells = Separator.SEMICOLON.split(line);
            assertThat(TextHead.filledWidth(cells)).isEqualTo(2);
            for (int i = 0; i < 2; i++) {
                assertThat(row[i]).isCloseTo(Numbers.parse(cells.get(i)), within(4 * Math.ulp(row[i])));
            }
        }
    }
}
