package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each mistake, with the whole of what the user is told. */
class ErrorMessagesTest {
    private static final String LOCALS = "var count = useState(0); String name = \"\"; var picked = useState(null);";
    private static final String DECLARATIONS =
            "record Greeting(String name, int age) implements Component { public Html view() { return null; } }"
                    + " record Plain() {} record Odd(Thread thread) {} static void act() {}";

    private static List<String> summaries(String source) {
        return Snippet.compile(source).diagnostics().stream()
                .map(each ->
                        each.span().line() + ":" + each.span().column() + " " + each.message() + " | " + each.hint())
                .toList();
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("<div><p>a</div>", "2:7 `<p>` is never closed. | Add `</p>` before the `</div>` on line 2."),
                arguments(
                        "<span>a</spam>",
                        "2:10 `</spam>` does not match the `<span>` on line 2. | Did you mean `</span>`?"),
                arguments(
                        "@if name.isEmpty() { <b>a</b> }",
                        "2:1 This looks like a directive, but is not one. | Write `@if (c)`, `@else if (c)`, `@for (var x : items)` or `@switch (x)`. For a plain `@`, write `&#64;`."),
                arguments(
                        "{true && <b>a</b>}",
                        "2:10 In Java, `&&` only joins booleans. | Write `@if (condition) { ... }`, or `{condition ? <b/> : null}`."),
                arguments(
                        "{true ? <b/><i/> : null}",
                        "2:13 A Java expression can only be one element. | Put them in a fragment: `<>...</>`."),
                arguments(
                        "{{name}}",
                        "2:2 A hole has one pair of braces. | Write `{value}`. A style is text: `style=\"color: {colour}\"`."),
                arguments(
                        "<Greeting age={count} {name}/>",
                        "2:16 The prop `age` of `<Greeting>` takes int. This is State<Integer>. | To read a State's value, call `.get()`."),
                arguments("a</p>", "2:2 `</p>` closes nothing. | Remove it, or add the `<p>` that it belongs to."),
                arguments("<input>a</input>", "2:9 `<input>` cannot have content or an end tag. | Remove `</input>`."),
                arguments("a } b", "2:3 This `}` closes nothing. | For a plain `}`, write `&#125;`."),
                arguments(
                        "<p>{name</p>",
                        "2:4 The Java that starts here has no closing `}`. | Check its brackets and quotes. For a plain `{`, write `&#123;`."),
                arguments(
                        "a\\12b",
                        "2:2 Java reads this as an octal escape. | Double the backslash to keep it, as in `\\\\1`."),
                arguments("@if (true) {a} else {b}", "2:16 `else` needs its `@`. | Did you mean `@else`?"),
                arguments(
                        "<p><div></div></p>",
                        "2:5 `<div>` cannot be inside `<p>`: an HTML parser would move it. | Use a `<div>` in place of the `<p>`, or a `<span>` inside it."),
                arguments(
                        "<a>@if (true) <a></a></a>",
                        "2:16 `<a>` cannot be inside `<a>`: an HTML parser would move it. | Close the outer `<a>` first."),
                arguments(
                        "<form><form></form></form>",
                        "2:8 `<form>` cannot be inside `<form>`: an HTML parser would move it. | Close the outer `<form>` first."),
                arguments(
                        "<table>x</table>",
                        "2:8 Text cannot stand directly in `<table>`. | Put it in a `<td>`, a `<th>` or a `<caption>`."),
                arguments(
                        "<a onclik={e -> act()}></a>",
                        "2:4 There is no event called `onclik`. | Did you mean `onclick`?"),
                arguments(
                        "<a onclick=\"f()\"></a>",
                        "2:4 `onclick` takes a Java listener, not text. | Write it as `onclick={e -> ...}`."),
                arguments(
                        "<a onclick={name}></a>",
                        "2:13 `onclick` takes a listener: a Runnable, or a Consumer of MouseEvent. This is String. | Write it as `onclick={e -> ...}` or `onclick={this::method}`."),
                arguments(
                        "<a onclick={e -> e.kye()}></a>",
                        "2:20 MouseEvent has no method called `kye`. | Check the name against the declaration of MouseEvent."),
                arguments(
                        "<iframe srcdoc={name}></iframe>",
                        "2:17 `srcdoc` is raw HTML, so it takes no plain String. This is String. | If no user can write this text, pass `Jyew.trusted(text)`."),
                arguments(
                        "<input bind:value={name}>",
                        "2:20 `bind:value` takes a State of a String, an Integer, a Long, a Double, an enum or a List<String>, or a form's Field. This is String. | Pass the State itself, declared with exactly such a type. For another type, write `value={...}` or `checked={...}`, and a listener."),
                arguments("<Greting/>", "2:2 There is no component called `Greting` here. | Did you mean `Greeting`?"),
                arguments(
                        "<Plain/>",
                        "2:2 `Plain` is not a component. | A component is a record that implements `Component`."),
                arguments(
                        "<Greeting {name}/>",
                        "2:2 `<Greeting>` needs the prop `age`. | Add `age={...}`, of type int. To make it optional, give it a `@Default`."),
                arguments(
                        "<Greeting nmae={name} age={1}/>",
                        "2:11 `<Greeting>` has no prop called `nmae`. | Did you mean `name`?"),
                arguments(
                        "<Greeting age={name} {name}/>",
                        "2:16 The prop `age` of `<Greeting>` takes int. This is String. | Give it a value of that type."),
                arguments(
                        "<Greeting age=\"3\" {name}/>",
                        "2:11 The prop `age` of `<Greeting>` takes int. This is String. | To give it a Java value, write `age={...}`."),
                arguments(
                        "<Greeting age={1} {name}>x</Greeting>",
                        "2:2 `<Greeting>` takes no children. | Add `Html children` to its record, or close the tag with `/>`."),
                arguments("\té😀 {cuont.get()}", "2:6 Cannot find `cuont`. | Did you mean `count`?"),
                arguments("{name.lenght()}", "2:7 String has no method called `lenght`. | Did you mean `length`?"),
                arguments(
                        "{picked.get().title()}",
                        "2:15 Object has no method called `title`. | With `var`, Java takes `picked` to hold any Object. Give its type, as in `State<Issue> picked = useState(null);`."),
                arguments(
                        "{NumberFormat.getInstance()}",
                        "2:2 Cannot find `NumberFormat`. | Add `import java.text.NumberFormat;`. An IDE or a formatter may remove an import that only a template uses; it leaves one that ends in `.*`."),
                arguments(
                        "{act()}",
                        "2:2 A hole must hold one Java expression that has a value.\n'void' type not allowed here | Call a function that gives markup, or use `@if`, `@for` and `@var` for statements."),
                arguments(
                        "@if (name) {a}",
                        "2:6 The condition of an `@if` must be a boolean. This is String. | Compare it, as in `x != null` or `!list.isEmpty()`."),
                arguments(
                        "{name +}",
                        "2:2 A hole must hold one Java expression that has a value.\nillegal start of expression | Call a function that gives markup, or use `@if`, `@for` and `@var` for statements."),
                arguments(
                        "{Codec.of(Odd.class)}",
                        "2:11 There is no codec for `Thread`, which App.Odd.thread holds. | Codecs are made for records, beans, sealed types, enums, strings, numbers, booleans, Optional, collections, maps, arrays, UUID, Currency and dates. For another type, write a Codec and name it with @CodedBy."),
                arguments(
                        "<p class={css(\"color red\")}></p>",
                        "2:16 This is not a CSS declaration. | Write it as `property: value;`."),
                arguments(
                        "<p class={css(\"top: 0 left: 0\")}></p>",
                        "2:16 The declaration of `top` runs into the next one. | End it with `;`."),
                arguments(
                        "<p class={css(\"a { top: 0\")}></p>",
                        "2:18 This CSS block is never closed. | End it with `}`."),
                arguments(
                        "<p class={css(name)}></p>",
                        "2:15 `css` takes one string literal or text block, since it is read at build time. | For a value that changes, use a custom property: `style=\"--size: {size}px\"`."));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void says(String markup, String expected) {
        assertThat(summaries(Snippet.app(LOCALS, markup, DECLARATIONS))).containsExactly(expected);
    }

    @Test
    void oneBuildReportsEveryMistake() {
        String markup = "<a onclik={() -> act()}>\n{cuont}</b>\n<Greeting age={name}/>";

        assertThat(summaries(Snippet.app(LOCALS, markup, DECLARATIONS + "\nint broken() { return \"\"; }")))
                .extracting(summary -> summary.split(" ")[0])
                .containsExactly("2:4", "3:2", "3:10", "4:2", "4:16", "7:23");
    }

    @Test
    void aDiagnosticHasAPlaceAFrameAndAHint() {
        assertThat(Snippet.errors(Snippet.app("", "\t<a onclik={null}></a>", "").replace("\n", "\r\n")))
                .isEqualTo("""
            error: There is no event called `onclik`.
              App.java:2:5
              2 |     <a onclik={null}></a>
                |        ^^^^^^
              hint: Did you mean `onclick`?""");
    }

    @Test
    void aModelCannotBeAnInnerClass() {
        assertThat(summaries(Snippet.app(
                        "", "", "class Inner extends Model<App, String> { protected Html view() { return null; } }")))
                .containsExactly(
                        "4:21 A model cannot be an inner class: it would keep its first props for ever. | Make it a `static` or top-level class, and read the props with `props()`.");
    }

    @Test
    void aCallThatOnlyLooksLikeOursIsLeftAlone() {
        String source = Snippet.IMPORTS
                + " class App { /* html(\"<a\") */ String s = \"html(\\\"<a\\\")\"; String html(String x) { return html(\"<a\"); } }";

        assertThat(Snippet.compile(source)
                        .expansions()
                        .values()
                        .iterator()
                        .next()
                        .java())
                .isEqualTo(source);
    }
}
