package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.syntax.JavaText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
    private static final String TYPES = """
        enum Kind { TALK, DEMO }
        private record Talk(long id, String title, double stars, Kind kind, Optional<Integer> room, Set<Character> marks, Map<String, Boolean> flags) {}
        record Page<T>(List<T> talks, int total) {}
        static final Codec<Page<Talk>> PAGE = Codec.derive();
        static String copy(String json) {
            try { return Json.encode(PAGE, Json.decode(PAGE, json)); } catch (DecodeException error) { return error.getMessage(); }
        }
        """;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        {'talks':[{'id':-9223372036854775808,'title':'é','stars':4.5,'kind':'DEMO','room':7,'marks':['a'],'flags':{'x':true}}],'total':1} => {'talks':[{'id':-9223372036854775808,'title':'é','stars':4.5,'kind':'DEMO','room':7,'marks':['a'],'flags':{'x':true}}],'total':1}
        {'talks':[{'extra':[1]}]}             => {'talks':[{'id':0,'title':null,'stars':0.0,'kind':null,'room':null,'marks':null,'flags':null}],'total':0}
        {'talks':[{},{},{'id':'x'}]}          => $.talks[2].id: expected a number
        {'talks':[{'kind':'SONG'}]}           => $.talks[0].kind: expected one of TALK, DEMO
        {'total':2147483648}                  => $.total: expected a whole number from -2147483648 to 2147483647
        {'total':1,}                          => $: not JSON: expected ~'~ at character 12
        """)
    void aDerivedCodecReadsAndWrites(String json, String expected) {
        String call = "String result = copy(" + JavaText.quote(json.replace('\'', '"')) + ");";

        assertThat(Snippet.render(call, "{result}", TYPES))
                .isEqualTo(expected.replace('\'', '"').replace('~', '`'));
    }

    private static final String MARKED = """
        @TypeField("kind") sealed interface Result<T> {}
        @Rename("ok") record Ok<T>(@Rename("the value") T value) implements Result<T> {}
        record Failed<T>(@Default("unknown") String why, @Default("500") int code, LocalDate day) implements Result<T> {
            Failed { if (code < 0) throw new IllegalArgumentException("a code cannot be negative"); }
        }
        @CodedBy(IsbnCodec.class) static final class Isbn { final String text; Isbn(String text) { this.text = text; } }
        static final class IsbnCodec implements Codec<Isbn> {
            public Value encode(Isbn isbn) { return Value.of("isbn:" + isbn.text); }
            public Isbn decode(Value value) { return new Isbn(value.asString().substring(5)); }
        }
        static final Codec<Result<Map<Isbn, UUID>>> RESULT = Codec.derive();
        static String copy(String json) {
            try { return Json.encode(RESULT, Json.decode(RESULT, json)); } catch (DecodeException error) { return error.getMessage(); }
        }
        """;

    /** These texts are what users have stored: they must go on being read. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        {'the value':{'isbn:1':null},'kind':'ok'}    => {'kind':'ok','the value':{'isbn:1':null}}
        {'kind':'Failed'}                            => {'kind':'Failed','why':'unknown','code':500,'day':null}
        {'kind':'Failed','code':-1}                  => $: a code cannot be negative
        {'kind':'Failed','day':'2026-02-30'}         => $.day: expected a value such as 2026-01-31
        {'kind':'ok','the value':{'isbn:1':'1-2'}}   => $.the value.isbn:1: expected a UUID
        {'kind':'Ok'}                                => $.kind: expected one of ok, Failed
        {}                                           => $.kind: expected one of ok, Failed
        """)
    void annotationsRenameFillInAndHandOver(String json, String expected) {
        String call = "String result = copy(" + JavaText.quote(json.replace('\'', '"')) + ");";

        assertThat(Snippet.render(call, "{result}", MARKED)).isEqualTo(expected.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        record A(List<Thread> all) {}                                    => no codec for `Thread`, which App.A.all holds
        record A(Map<List<String>, String> map) {}                       => A map's keys must be
        record A(List<String>[] lists) {}                                => an array of a generic type
        record A(int a, @Rename("a") int b) {}                           => Two of its fields are called "a"
        sealed interface A {} record B(String type) implements A {}      => Choose another with @TypeField
        sealed interface A {} enum B implements A {}                     => B must be a record
        """)
    void anUnsupportedTypeIsOneCompileError(String types, String message) {
        assertThat(Snippet.errors(Snippet.app("var codec = Codec.of(A.class);", "", types)))
                .contains(message)
                .containsOnlyOnce("error:");
    }

    @Test
    void aDefaultIsMadeForEachRecord() {
        String types =
                "record A(@Default(\"new java.util.ArrayList<>()\") List<String> tags, @Default(\"x\") Optional<String> name) {}";

        assertThat(Snippet.render(
                        "var all = Json.decode(Codec.of(A.class).list(), \"[{}, {}]\"); all.get(0).tags().add(\"a\");",
                        "{all.get(1)}",
                        types))
                .isEqualTo("A[tags=[], name=Optional[x]]");
    }

    @Test
    void anEnumsConstantIsADefaultAsItStandsInDataAndInProps() {
        String types = """
            enum Size { S, L }
            record A(@Default("L") Size one, @Default("Size.S") Optional<Size> two) implements Component {
                public Html view() { return html("{one}{two}"); }
            }
            """;

        assertThat(Snippet.render("var read = Json.decode(Codec.of(A.class), \"{}\");", "{read}<A/>", types))
                .isEqualTo("LSLS");
    }
}
