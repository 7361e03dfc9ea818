package dev.jyew.expander;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.data.Dispatcher;
import java.io.ByteArrayInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatcherTest {
    private static final String JSON = "application/json";
    private static Dispatcher talks;

    @BeforeAll
    static void compile() {
        talks = DataSnippet.constant(DataSnippet.load("", "", """
            record Talk(@NotBlank String title, int minutes) {
                Talk { if (minutes < 0) throw new IllegalArgumentException("secret"); }
            }
            interface Talks {
                Talk add(Talk talk, List<@Size(max = 2) String> tags);
                void vote(@Min(1) int id) throws Exception;
                default String helper() { return "local"; }
            }
            static class Stored implements Talks {
                public Talk add(Talk talk, List<String> tags) {
                    if (talk.title().equals("Taken")) throw new InvalidFieldException("title", "is taken");
                    return new Talk(talk.title() + tags, talk.minutes());
                }
                public void vote(int id) throws Exception {
                    if (id == 2) throw new HttpException(404, "\\"gone\\"");
                    if (id == 3) throw new Exception("secret");
                }
                public void dropAll() {}
            }
            public static final Dispatcher TALKS = Dispatcher.of(Talks.class, new Stored());
            """), "TALKS", Dispatcher.class);
    }

    private static String post(Dispatcher dispatcher, String method, String contentType, byte[] body) {
        Dispatcher.Answer answer = dispatcher.handle(
                "/shop" + dispatcher.path() + "/" + method, contentType, new ByteArrayInputStream(body));
        return (answer.status() + " " + new String(answer.body(), UTF_8)).strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        add      | {"talk":{"title":"Thé","minutes":5},"tags":["a"]} | 200 {"title":"Thé[a]","minutes":5}
        vote     | {"id":1}                                 | 204
        add      | {"talk":{"title":" "},"tags":["a","long"]} | 422 {"errors":{"talk.title":["must not be blank"],"tags[1]":["size must be between 0 and 2"]}}
        vote     | {"id":0}                                 | 422 {"errors":{"id":["must be greater than or equal to 1"]}}
        add      | {"talk":{"title":"Taken"},"tags":[]}     | 422 {"errors":{"title":["is taken"]}}
        vote     | {"id":2}                                 | 404 "gone"
        vote     | {"id":3}                                 | 500
        add      | {"talk":{"minutes":-1},"tags":[]}        | 400 {"detail":"The argument `talk` does not fit its type."}
        vote     | {"id":null}                              | 400 {"detail":"The argument `id` is missing."}
        vote     | [1]                                      | 400 {"detail":"The body must be a JSON object, in UTF-8."}
        dropAll  | {}                                       | 404 {"detail":"There is no such method."}
        helper   | {}                                       | 404 {"detail":"There is no such method."}
        getClass | {}                                       | 404 {"detail":"There is no such method."}
        """)
    void itAnswers(String method, String body, String answer) {
        assertThat(post(talks, method, "Application/JSON; charset=utf-8", body.getBytes(UTF_8)))
                .isEqualTo(answer);
    }

    @Test
    void itRefusesWhatAFormOnAnotherSiteCouldSend() {
        assertThat(Stream.of(null, "text/plain", "text/plain; application/json", "multipart/form-data"))
                .allMatch(type ->
                        post(talks, "vote", type, "{\"id\":1}".getBytes(UTF_8)).startsWith("415"));
    }

    @Test
    void itLimitsTheBodyAndDemandsUtf8() {
        byte[] vote = "{\"id\":1}".getBytes(UTF_8);
        assertThat(talks.path()).isEqualTo("/api/Talks");
        assertThat(post(talks.limit(8), "vote", JSON, vote)).isEqualTo("204");
        assertThat(post(talks.limit(7), "vote", JSON, vote)).startsWith("413");
        assertThat(post(talks, "vote", JSON, new byte[(1 << 20) + 1])).startsWith("413");
        assertThat(post(talks, "vote", JSON, "{\"é\":1}".getBytes(java.nio.charset.StandardCharsets.ISO_8859_1)))
                .contains("UTF-8");
        assertThat(post(talks, "vote", JSON, "[".repeat(100_000).getBytes(UTF_8)))
                .startsWith("400");
    }
}
