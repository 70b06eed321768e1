package org.arcwise.portal.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.arcwise.circuit.Draws;
import org.junit.jupiter.api.Test;

class DrawsCodecTest {
    @Test
    void readsTheDocumentedLayout() {
        byte[] stored = HexFormat.of()
                .parseHex("01" + "00000002" + "00000001" + "00000002" + "0002" + "5273" + "3f800000" + "c0200000");

        Draws draws = DrawsCodec.decode(stored);

        assertThat(draws.chains()).isEqualTo(2);
        assertThat(draws.column("Rs")).containsExactly(1, -2.5);
        assertThat(DrawsCodec.encode(draws)).isEqualTo(stored);
    }
}
