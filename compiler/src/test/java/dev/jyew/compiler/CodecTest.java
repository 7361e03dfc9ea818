package dev.jyew.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.compiler.syntax.JavaText;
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
        {'talks':[{},{},{'id':'7'}]}          => $.talks[2].id: expected a number
        {'talks':[{'kind':'SONG'}]}           => $.talks[0].kind: expected one of TALK, DEMO
        {'total':2147483648}                  => $.total: expected a whole number from -2147483648 to 2147483647
        {'total':1,}                          => $: not JSON: expected ~'~ at character 12
        """)
    void aDerivedCodecReadsAndWrites(String json, String expected) {
        String call = "String result = copy(" + JavaText.quote(json.replace('\'', '"')) + ");";

        assertThat(Snippet.render(call, "{result}", TYPES))
                .isEqualTo(expected.replace('\'', '"').replace('~', '`'));
    }
}
