package dev.jyew.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @ParameterizedTest
    @ValueSource(strings = {"null", "[true,false,-0.5e+10,0]", "{\"a\":{\"\":[]},\"b\":\"\\\"\\\\\\n\\u0001é😀/\"}"})
    void writesWhatItRead(String json) {
        assertThat(Json.FORMAT.write(Json.FORMAT.read(" " + json + "\n"))).isEqualTo(json);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "01",
                "1.",
                "-",
                "+1",
                "[1,]",
                "{a:1}",
                "\"\\x\"",
                "\"\\u12\"",
                "\"a\nb\"",
                "\"open",
                "tru",
                "1 2",
                "NaN"
            })
    void refusesWhatIsNotJson(String text) {
        assertThatThrownBy(() -> Json.FORMAT.read(text))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining("not JSON");
    }

    @Test
    void nestingHasALimit() {
        assertThat(Json.FORMAT.read("[".repeat(500) + "]".repeat(500)).asList()).hasSize(1);
        assertThatThrownBy(() -> Json.FORMAT.read("[".repeat(100_000))).hasMessage("$: nested more than 500 deep");
    }
}
