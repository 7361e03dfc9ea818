package dev.jyew.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.jyew.expander.Project;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends SharedShop {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{best.‸}",
                "{best.‸",
                "{best.na‸",
                "{best.‸name()}",
                "<p>{best.‸</p>",
                "<p>{best.‸ costs little</p>",
                "<p>{best.‸ {title}</p>",
                "<p title={best.‸>a</p>",
                "<p title={best.‸ id=\"a\">a</p>",
                "<a href=\"/{best.‸\" id=\"a\">a</a>",
                "<a href=\"/{best.‸",
                "@for (var tea : teas) { <li>{tea.‸</li> }",
                "@for (var tea : teas) { {tea.‸ }",
                "@for (var tea : teas) {\n{tea.‸\n<hr>\n}",
                "@for (var tea : teas) { {tea.‸",
                "@if (best.‸",
                "@if (best.‸ { a }",
                "@if (best.‸) { a }",
                "@if (true) { a } @else if (best.‸",
                "@switch (best.‸",
                "@var a = best.‸",
                "@var a = best; {a.‸",
                "@for (var c : best.‸",
                "@if (thing instanceof Tea t) { {t.‸ }",
                "{teas.get(0).‸",
                "{String.valueOf(best.‸",
                "{String.valueOf(best.‸}",
                "{teas.stream().map(t -> t.‸",
                "{teas.stream().map(t -> <b>{t.‸</b>)}",
                "{teas.stream().map(t -> <b>{t.‸}</b>}",
                "{true ? best.‸",
                "{\"😀\" + best.‸}",
                "<p onclick={e -> { String s = best.‸",
                "<p onclick={e -> { best.‸ }}>a</p>",
                "{html(\"<b>{best.‸}</b>\")}",
                "<@{best.‸",
                "<Card tea={best.‸",
                "<Card titel={best.‸}/>",
                "<Nothing a={best.‸}/>",
                "<Nothing>{best.‸}</Nothing>",
                "<p onclik={best.‸}>a</p>",
                "<p id=\"a\" id={best.‸}>a</p>",
                "<p>{title</p> {best.‸",
                "<p>{title title}</p> {best.‸",
                "<p>{foo(}</p> {best.‸",
                "<p>{title + }</p> {best.‸",
                "<div><p></div> {best.‸",
                "</p> } {best.‸",
                "<p class=\"a>\n<b>{best.‸",
                "<p\n<b>{best.‸",
                "@if title { a } {best.‸",
                "@if () { a } {best.‸",
                "@else { {best.‸ }",
                "<!-- a {title} <b>{best.‸",
                "{{title}} {best.‸",
                "{true && <b/>} {best.‸",
                "{best.‸} {title title} <p",
                "@switch (best.size()) { @case SMALL -> { {best.‸ } }"
            })
    void membersAreOfferedInHalfTypedTextAndAfterMistakes(String markup) {
        assertThat(typing(markup).labels())
                .startsWith("isShort", "name", "price", "size")
                .doesNotContain("hidden")
                .doesNotHaveDuplicates();
    }

    static Stream<Arguments> offers() {
        return Stream.of(
                arguments("{‸", "count marks title teas best useState html null", "$items0 Markup"),
                arguments("@for (var tea : teas) { <li>{t‸ } @var later = 1;", "tea title", "later $items0"),
                arguments("<Card {‸", "title", ""),
                arguments("<p onclick={e -> e.‸", "clientX preventDefault", "key"),
                arguments("<input onkeydown={e -> count.set(e.‸", "key", "clientX"),
                arguments("{count.‸", "get set", "of"),
                arguments("{marks.‸", "length", ""),
                arguments("{Size.‸", "SMALL values class", "ordinal"),
                arguments("{teas.stream().map(Tea::‸", "name", "class"),
                arguments("{java.time.‸", "LocalDate format", "Ser"),
                arguments("{new Te‸", "Tea", "title"),
                arguments("@switch (best.size()) { @case ‸", "SMALL LARGE", "title"),
                arguments("@switch (best.size()) { @case SMALL, L‸ -> { a } }", "LARGE", "title"),
                arguments("<‸", "Card Badge Link Suspense div svg", "Tea Html"),
                arguments("<p>a <Ca‸</p>", "Card", ""),
                arguments("<Card ‸", "tea title wide size children key", "class onclick"),
                arguments("<Card {title} wide ‸/>", "tea size", "title wide"),
                arguments("<dev.jyew.router.Link ‸", "to class onclick", ""),
                arguments("<input ‸", "type bind:value bind:checked oninput class ref", "href"),
                arguments("<a id=\"a\" ‸>a</a>", "href onclick", "id bind:value"),
                arguments("<select bind:‸", "bind:value", "bind:checked"),
                arguments("<input type=\"‸\">", "checkbox email", "title"),
                arguments("a @‸", "@if @for @switch @var", "div"),
                arguments("<ul><li></li></‸", "ul", "li"),
                arguments("<p class={css(\"color: red; ma‸\")}/>", "margin", "title"));
    }

    @ParameterizedTest
    @MethodSource
    void offers(String markup, String offered, String notOffered) {
        assertThat(typing(markup).labels()).contains(offered.split(" ")).doesNotContain(notOffered.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain te‸xt",
                "ann@‸",
                "<!-- {best.‸ -->",
                "{\"best.‸\"}",
                "<p class={css(\"color: ‸\")}/>",
                "@for (var te‸ : teas) {}"
            })
    void nothingIsOfferedWhereAnyTextMayStand(String markup) {
        assertThat(typing(markup).labels()).isEmpty();
    }

    @Test
    void plainJavaIsLeftToTheEditor() {
        assertThat(editor.type(Shop.PAGE, Shop.page("{title}").replace("\"Teas\"", "best.‸"))
                        .labels())
                .isEmpty();
        assertThat(editor.type(Shop.PAGE, Shop.page("{title}").replace("\"Teas\"", "\"<‸\""))
                        .labels())
                .isEmpty();
    }

    @Test
    void anErrorInThePlainJavaOrInAnotherFileDoesNotStopIt() {
        editor.type(Shop.TEA, editor.text(Shop.TEA).replace("return name.length() < 5;", "return name. + ;"));
        assertThat(editor.type(Shop.PAGE, Shop.page("{best.‸").replace("\"Teas\";", "\"Teas\""))
                        .labels())
                .contains("price");
    }

    @Test
    void anItemBringsItsBracketsItsPropsAndItsImport() {
        assertThat(typing("{best.na‸}").accept("name")).isEqualTo(Shop.page("{best.name()}"));
        assertThat(typing("{best.‸()}").accept("name")).isEqualTo(Shop.page("{best.name()}"));
        assertThat(typing("<Ca‸").accept("Card")).isEqualTo(Shop.page("<Card tea={$1} title={$2}"));
        assertThat(typing("<input bind:v‸>").accept("bind:value")).isEqualTo(Shop.page("<input bind:value={$1}>"));
        assertThat(typing("<b></‸").accept("b")).isEqualTo(Shop.page("<b></b>"));
        assertThat(typing("<Ba‸").accept("Badge"))
                .isEqualTo(Shop.page("<Badge count={$1}")
                        .replace("import dev.jyew.*;", "import app.parts.Badge;\nimport dev.jyew.*;"));
        assertThat(typing("{LocalD‸}").accept("LocalDate"))
                .isEqualTo(Shop.page("{LocalDate}")
                        .replace("import java.util", "import java.time.LocalDate;\nimport java.util"));
    }

    @Test
    void lomboksMembersAreOfferedCheckedAndRenamedWithTheirField(@TempDir Path other) {
        Shop.in(other)
                .write("src/main/java/app/Order.java", "package app; @lombok.Data class Order { private Line line; }")
                .write(
                        "src/main/java/app/Line.java",
                        "package app; @lombok.Value @lombok.Builder class Line { int amount; }");
        Path jar = Libraries.locationOf(lombok.Data.class);
        try (Editor withLombok = new Editor(
                other,
                module -> new Project(
                        List.of(module.resolve("src/main/java")),
                        Stream.concat(Libraries.OF_AN_APP.stream(), Stream.of(jar))
                                .toList(),
                        new CompilerSettings(List.of(), List.of(jar), List.of(), List.of())))) {
            assertThat(withLombok
                            .type(Shop.PAGE, Shop.page("{new Order().getLine().‸"))
                            .labels())
                    .contains("getAmount");
            assertThat(withLombok
                            .type(Shop.PAGE, Shop.page("{new Order().getLine().getAmount()}"))
                            .diagnostics())
                    .isEmpty();
            withLombok.type(Shop.PAGE, Shop.page("{Line.builder().amount(1).build().getAm‸ount()}"));
            assertThat(withLombok.definitions()).containsExactly("Line.java:1 amount");
            assertThatThrownBy(() -> withLombok.rename("getCount")).hasMessageContaining("Rename its field, `amount`.");
            withLombok.goTo("src/main/java/app/Line.java", "int am‸ount").rename("count");
            assertThat(withLombok.text(Shop.PAGE)).contains("builder().count(1).build().getCount()");
        }
    }

    @Test
    void aLongListOfComponentsIsCutUntilMoreIsTyped(@TempDir Path other) {
        Sandbox project = Shop.in(other);
        IntStream.range(100, 140)
                .forEach(n -> project.write(
                        "src/main/java/app/Part" + n + ".java",
                        Shop.IMPORTS + "record Part" + n
                                + "() implements Component { public Html view() { return null; } }"));
        try (Editor second = new Editor(other)) {
            assertThat(second.type(Shop.PAGE, Shop.page("<Pa‸")).labels())
                    .contains("Page", "Part100")
                    .doesNotContain("Part139");
            assertThat(second.isListIncomplete()).isTrue();
            assertThat(second.type(Shop.PAGE, Shop.page("<Part13‸")).labels()).contains("Part139");
            assertThat(second.isListIncomplete()).isFalse();
        }
    }
}
