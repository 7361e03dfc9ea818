package dev.jyew.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class TextTableTest {
    private static String charactersOf(String text) {
        TextTable table = new TextTable();
        table.add(text);
        byte[] bytes = table.toBytes();
        return HexFormat.ofDelimiter(" ").formatHex(bytes, 3 * Integer.BYTES, bytes.length);
    }

    @Test
    void onlyAsciiTakesOneByte() {
        assertThat(charactersOf("a?")).isEqualTo("61 3f");
        assertThat(charactersOf("a\u00e9")).isEqualTo("61 ff 00 e9");
        assertThat(charactersOf("a\ud83d")).isEqualTo("61 ff d8 3d");
    }
}
