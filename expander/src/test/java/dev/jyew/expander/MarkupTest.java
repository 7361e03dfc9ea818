package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.jyew.testing.Screen;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each form of markup, from the template to the page. */
class MarkupTest {
    private static final String LOCALS =
            "String name = \"Ann\"; int n = 2; boolean yes = true; String nil = null; Object any = 7;"
                    + " List<String> list = List.of(\"a\", \"b\"); var day = java.time.DayOfWeek.MONDAY; int dev = 0; n = n + dev;";
    private static final String COMPONENTS = """
        record Hi(String name, boolean loud, Optional<Integer> age, @Default("42") int size, @Default("hey") String word, Html children) implements Component {
            public Html view() { return html("<p>{word} {name} {loud} {age} {size} {children}</p>"); }
        }
        record Rows<T>(List<T> items, Function<T, Html> row, Optional<Html> footer) implements Component {
            public Html view() { return html("@for (T item : items) {{row.apply(item)}}{footer}"); }
        }
        record Btn(Html label, Attrs attrs) implements Component {
            public Html view() { return html("<button class=\\"btn\\" type=\\"button\\" {...attrs}>{label}</button>"); }
        }
        record Point(int x, List<Point> near) {}
        """;

    static Stream<Arguments> forms() {
        return Stream.of(
                arguments(
                        "<p class=a id='b' hidden>x<br>y</p><hr/><div/>z",
                        "<p class=\"a\" id=\"b\" hidden=\"\">x<br>y</p><hr><div></div>z"),
                arguments("<><i>a</i>b</>", "<i>a</i>b"),
                arguments("<style>a > b { c: \"{x}\" }</style>", "<style>a > b { c: \"{x}\" }</style>"),
                arguments("<p>\n    a   b\n    <b>c</b> <i>d</i>\n</p>", "<p>a b <b>c</b> <i>d</i></p>"),
                arguments("<pre>\n a\n  {name}\n</pre>", "<pre> a\n  Ann\n</pre>"),
                arguments(
                        "<table>\n <tr>\n  <td>{n}</td>\n </tr>\n {list.stream().map(s -> <tr><td>{s}</td></tr>).limit(1)}\n</table>",
                        "<table><tbody><tr><td>2</td></tr><tr><td>a</td></tr></tbody></table>"),
                arguments(
                        "a < b, 1 <2, me@if (x) @home a|b \\\\d \\u00e9",
                        "a &lt; b, 1 &lt;2, me@if (x) @home a|b \\d é"),
                arguments(
                        "&amp;amp; &nbsp;&#x1F600;&#123;&#125;&#64;&lt; {\"&amp;\"}",
                        "&amp;amp; &nbsp;😀{}@&lt; &amp;amp;"),
                arguments(
                        "{nil}{0}{\"\"}{list}{new int[] {1, 2}}{new double[] {1.5}}{Optional.of(name)}{Optional.empty()}{\"<b>\"}",
                        "0ab121.5Ann&lt;b&gt;"),
                arguments(
                        "{\"}\" + '}' + '\\'' + \"\\\"{\" /* } \" */ + list.stream().map(s -> { return s; }).toList().size() // }\n}",
                        "}}'\"{2"),
                arguments(
                        "{n < 3 && n > 1 ? <b>yes</b> : null}{List.<String>of(\"x\")}{html(\"<i>{n}</i>\")}",
                        "<b>yes</b>x<i>2</i>"),
                arguments("{html(\\\"\"\"\n  <u>{name}</u>\n  \\\"\"\")}", "<u>Ann</u>"),
                arguments(
                        "<a href=\"/u/{n}?q={nil}\" {name}></a><input pattern=\"a{2}\">",
                        "<a href=\"/u/2?q=\" name=\"Ann\"></a><input pattern=\"a{2}\">"),
                arguments(
                        "<a hidden={false} title={nil} id={Optional.empty()} inert={yes} aria-busy={false} draggable={yes} tabindex={0}></a>",
                        "<a inert=\"\" aria-busy=\"false\" draggable=\"true\" tabindex=\"0\"></a>"),
                arguments(
                        "<p class=\"a\" class:b={yes} class:c={!yes} class:md:w-1/2={yes}></p><p class={Arrays.asList(\"\", nil, \"a b\")}></p>",
                        "<p class=\"a b md:w-1/2\"></p><p class=\"a b\"></p>"),
                arguments("<p dangerouslySetInnerHtml={\"<b>raw</b>\"}></p>", "<p><b>raw</b></p>"),
                arguments("<@{\"h\" + n} id=\"t\">{name}</@>", "<h2 id=\"t\">Ann</h2>"),
                arguments("@if (n == 1) {one} @else if (any instanceof Integer i) {{i + 1}} @else {other}", "8"),
                arguments("@if (yes) <b>x</b> @else <i>y</i>", "<b>x</b>"),
                arguments(
                        "@for (int i = 0; i < n; i++) {@for (var s : list) <i key={s}>{i}{s}</i>}",
                        "<i>0a</i><i>0b</i><i>1a</i><i>1b</i>"),
                arguments("<p>\n@var twice = n * 2;\n@var more = twice + 1;\n{twice} {more}\n</p>", "<p>4 5</p>"),
                arguments(
                        "@switch (day) { @case SUNDAY, MONDAY -> {early} @default -> <b>late</b> }@switch (n) { @case 1 -> {one} }",
                        "early"),
                arguments("a<!-- <b> -->b{/* c */}\n// a line\n<pre>\n// kept</pre>", "ab <pre>// kept</pre>"),
                arguments("<Hi loud age={3} {name}>x<b>y</b></Hi>", "<p>hey Ann true 3 42 x<b>y</b></p>"),
                arguments(
                        "<App.Hi size={1} name=\"A{n}\" age={Optional.of(5)} word=\"yo\"/>", "<p>yo A2 false 5 1 </p>"),
                arguments(
                        "<Rows row={s -> <li>{s.length()}</li>} items={list} footer=\"end\"/>",
                        "<li>1</li><li>1</li>end"),
                arguments(
                        "<Btn label={name} class=\"wide\" class:on={yes} type=\"submit\" aria-label={name}/>",
                        "<button class=\"btn wide on\" type=\"submit\" aria-label=\"Ann\">Ann</button>"),
                arguments(
                        "<a href={\" JaVa\\tScript:f()\"}></a><a href={trusted(\"javascript:f()\")}></a><a href={\"mailto:a\"}></a>",
                        "<a></a><a href=\"javascript:f()\"></a><a href=\"mailto:a\"></a>"),
                arguments(
                        "{Json.encode(Codec.of(Point.class), new Point(1, List.of(new Point(2, List.of()))))}",
                        "{\"x\":1,\"near\":[{\"x\":2,\"near\":[]}]}"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void renders(String markup, String html) {
        assertThat(Snippet.render(LOCALS, markup, COMPONENTS)).isEqualTo(html);
    }

    @Test
    void aStateStandsForItsValue() {
        assertThat(Snippet.render("var off = useState(false);", "<button disabled={off}>{off}</button>", ""))
                .isEqualTo("<button>false</button>");
    }

    @Test
    void aLocalRecordIsAComponent() {
        String local = "record Dot(int n) implements Component { public Html view() { return Html.text(n); } }";
        assertThat(Snippet.render(local, "<Dot n={3}/>", "")).isEqualTo("3");
    }

    @Test
    void bindsEveryKindOfControlBothWays() {
        String states =
                "var text = useState(\"\"); var age = useState(1); var on = useState(false); var size = useState(\"s\");"
                        + " State<List<Integer>> picks = useState(List.of(2));";
        String markup = """
            <input id=text bind:value={text}><input id=age type=number bind:value={age}><input id=on type=checkbox bind:checked={on}>
            @for (var each : List.of("s", "m")) <input type="radio" name=size bind:group={size} value={each}>
            @for (int each = 1; each < 3; each++) <input class=pick type="checkbox" bind:group={picks} value={each}>
            <button onclick={() -> text.set("reset")}>{text.get()} {age.get() + 1} {on.get()} {size.get()} {picks.get()}</button>""";
        try (Screen screen = Snippet.mount(Snippet.app(states, markup, ""))) {
            screen.find("#text").type("hi");
            screen.find("#age").fill("").type("41");
            Stream.of("#on", "[value=m]", ".pick")
                    .forEach(selector -> screen.find(selector).click());
            assertThat(screen.find("button").text()).isEqualTo("hi 42 true m 21");

            screen.find("button").click();
            assertThat(screen.find("#text").value()).isEqualTo("reset");
        }
    }

    @Test
    void listenersTakeEitherCallbackAndPassThroughAttrs() {
        String markup =
                "<Btn label=\"b\" onclick={e -> log.update(s -> s + e.button())} on:ping={() -> log.update(s -> s + \"p\")}/>"
                        + "<i onclick={Optional.<Runnable>empty()} onkeydown={null}>{log.get()}</i>";
        try (Screen screen = Snippet.mount(Snippet.app("var log = useState(\"\");", markup, COMPONENTS))) {
            screen.find("button").click().fire("ping");

            assertThat(screen.find("i").text()).isEqualTo("0p");
        }
    }

    @Test
    void childrenOfABoundaryAreEvaluatedInsideIt() {
        String markup = "<ErrorBoundary fallback={error -> <b>{error.getMessage()}</b>}>{1 / zero}</ErrorBoundary>";
        assertThat(Snippet.render("int zero = 0;", markup, "")).isEqualTo("<b>/ by zero</b>");
    }

    @Test
    void linesStayWhereTheyAreAlsoWhenPropsAreReordered() {
        String line = "Thread.currentThread().getStackTrace()[1].getLineNumber()";
        String markup = "<Hi size={1 +\n1}\n name={\"\" +\n\"\"}/>\n\n{" + line + "} {after()}";

        assertThat(Snippet.render("", markup, "static int after() { return " + line + "; }\n" + COMPONENTS))
                .endsWith("7 9");
    }

    @Test
    void filesWithABomCrlfAndTabsExpandAlike() {
        String clean = Snippet.app("", "  <p title=\"é\">\n    😀 {1}\n  </p>", "");
        String untidy = "\uFEFF"
                + clean.replace("\n", "\r\n").replace("\n    ", "\n\t\t").replace("\n  ", "\n\t");

        assertThat(Snippet.compile(untidy)
                        .expansions()
                        .values()
                        .iterator()
                        .next()
                        .java())
                .isEqualTo(Snippet.compile(clean)
                        .expansions()
                        .values()
                        .iterator()
                        .next()
                        .java());
    }

    @Test
    void aTemplateOfTenThousandLinesCompilesAndRenders() {
        String markup = IntStream.range(0, 10_000)
                .mapToObj(i -> "<p title=\"row " + i + "\">{n}</p>")
                .collect(Collectors.joining("\n"));

        assertThat(Snippet.render("int n = 5;", markup, "")).endsWith("<p title=\"row 9999\">5</p>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@if (true) {<div>|</div>}",
                "<Btn label={<Btn label=\"\"/>}/><Hi name=\"\">|</Hi>",
                "@for (var _N : List.of(1)) {<b>|</b>}",
                "<Suspense fallback=\"\"><b>|</b></Suspense>"
            })
    void deepNestingCompiles(String open, String close) {
        String opening = IntStream.range(0, 40)
                .mapToObj(i -> open.replace("_N", "n" + i))
                .collect(Collectors.joining());

        assertThat(Snippet.render("", opening + "core" + close.repeat(40), COMPONENTS))
                .contains("core");
    }

    @Test
    void theWordMarkupInADefaultIsLeftAlone() {
        String note = """
            record Note(@Default("\\"Edit the Markup.\\"") String text) implements Component {
                public Html view() { return html("{text}"); }
            }
            """;
        String editor = """
            enum Markup { PLAIN, RICH }
            record Editor(@Default("RICH") Markup markup) implements Component {
                public Html view() { return html("{markup}"); }
            }
            """;

        assertThat(Snippet.render("", "<Note/>", note)).isEqualTo("Edit the Markup.");
        assertThat(Snippet.render("", "<Editor/>", editor)).isEqualTo("RICH");
    }

    @Test
    void nestingHasALimit() {
        assertThat(Snippet.errors(Snippet.app("", "<div>".repeat(100_000), ""))).contains("nested more than 200 deep");
    }
}
