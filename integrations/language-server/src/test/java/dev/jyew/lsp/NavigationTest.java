package dev.jyew.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest extends SharedShop {
    @Test
    void hoverShowsTheDeclarationAndItsJavadoc() {
        assertThat(typing("{best.isSh‸ort()}").hover())
                .isEqualTo("```java\nboolean isShort()\n```\n\nWhether `name` is short.");
        assertThat(typing("{best.na‸me()}").hover()).isEqualTo("```java\nString name()\n```\n\nwhat the menu calls it");
        assertThat(typing("{teas.g‸et(0)}").hover()).startsWith("```java\nTea get(int");
        assertThat(typing("@for (var t‸ea : teas) { {tea. }").hover()).isEqualTo("```java\nTea tea\n```");
        assertThat(typing("<Ca‸rd/>").hover())
                .isEqualTo("```java\nrecord Card(Tea tea, String title, boolean wide, Size size, Html children)\n```");
        assertThat(typing("<Card wi‸de/>").hover()).isEqualTo("```java\nboolean wide\n```");
        assertThat(typing("<p onkey‸down={e -> {}}/>").hover()).contains("Consumer<KeyboardEvent>");
        assertThat(editor.goTo(Shop.PAGE, "var co‸unt").hover()).isNull();
    }

    @Test
    void definitionsAreFoundInThisFileAndInOthers() {
        assertThat(typing("{best.na‸me()}").definitions()).containsExactly("Tea.java:8 name");
        assertThat(typing("{Size.LA‸RGE}").definitions()).containsExactly("Tea.java:21 LARGE");
        assertThat(typing("{co‸unt}").definitions()).containsExactly("Page.java:11 count");
        assertThat(typing("@for (var tea : teas) {\n{t‸ea} }").definitions()).containsExactly("Page.java:15 tea");
        assertThat(typing("<Card>a</Ca‸rd>").definitions()).containsExactly("Card.java:9 Card");
        assertThat(typing("<Card {ti‸tle}/>").definitions()).containsExactly("Page.java:12 title", "Card.java:9 title");
        assertThat(typing("{dev.jyew.format.Codec.of(T‸ea.class)}").definitions())
                .containsExactly("Tea.java:8 Tea");
    }

    @Test
    void aLibraryWithSourcesHasItsJavadocAndItsDefinitions(@TempDir Path other) throws IOException {
        Sandbox project = Shop.in(other)
                .write(
                        "lib/Money.java",
                        "package lib;\npublic class Money {\n/** In cents. */ public static String of(int a) { return null; }\n/** In words. */ public static String of(String a) { return a; } }");
        String classes = other.resolve("classes").toString();
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-d",
                                classes,
                                project.path("lib/Money.java").toString()))
                .isZero();
        java.util.spi.ToolProvider jar =
                java.util.spi.ToolProvider.findFirst("jar").orElseThrow();
        jar.run(System.out, System.err, "cf", other.resolve("money-1.jar").toString(), "-C", classes, ".");
        jar.run(
                System.out,
                System.err,
                "cf",
                other.resolve("money-1-sources.jar").toString(),
                "-C",
                other.toString(),
                "lib");
        try (Editor second = new Editor(
                other,
                module -> new dev.jyew.expander.Project(
                        List.of(module.resolve("src/main/java")),
                        Stream.concat(Libraries.OF_AN_APP.stream(), Stream.of(other.resolve("money-1.jar")))
                                .toList()))) {
            assertThat(second.type(Shop.PAGE, Shop.page("{lib.Money.o‸f(title)}"))
                            .hover())
                    .endsWith("In words.");
            assertThat(second.definitions()).containsExactly("Money.java:4 of");
        }
    }

    @Test
    void referencesCoverJavaTemplatesAndProps() {
        typing("<Card tea={best} title={best.na‸me()}/>");
        assertThat(editor.references())
                .containsExactlyInAnyOrder(
                        "Tea.java:6 name",
                        "Tea.java:8 name",
                        "Tea.java:10 name",
                        "Tea.java:10 name",
                        "Tea.java:13 name",
                        "Tea.java:15 name",
                        "Card.java:12 name",
                        "Page.java:15 name");
        assertThat(editor.goTo(Shop.CARD, "String ti‸tle").references())
                .containsExactlyInAnyOrder("Card.java:9 title", "Card.java:12 title", "Page.java:15 title");
    }

    @Test
    void holesAreColouredAsJava() {
        assertThat(typing(
                                "😀 @if (best.price() > 1) { <Card id=\"a{title}\" tea={new Tea(\"b\", 2, Size.SMALL)}/> } <!-- c -->")
                        .tokens())
                .containsSubsequence(
                        "@if keyword",
                        "best property",
                        "price method",
                        "1 number",
                        "Card class",
                        "id attribute",
                        "title variable",
                        "tea attribute",
                        "new keyword",
                        "Tea class",
                        "\"b\" string",
                        "Size enum",
                        "SMALL enumMember",
                        "<!-- c --> comment")
                .doesNotContain("count variable");
        assertThat(typing("<p>{best.</p> <i class={css(\"top: 0; a:hover { left: 0 }\")}/>")
                        .tokens())
                .containsSubsequence("p tag", "best property", "p tag", "i tag", "top property", "left property")
                .doesNotContain("a property");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var a = useAction(on -> { var b = java.util.Optional.of(1).map(api -> ‸",
                "return html(\"\"\"\n@if (wide) <p>{title}</p>\n@for (var tea : List.of()) <Card key={tea.‸",
                "var notes = useAsync(() -> null); return html(\"\"\"\n@if (true) { <p/> } @else if (false) {\n<button onclick={notes::relo‸\n\"\"\"); } }"
            })
    void textOnWhichJavacCrashesIsAnswered(String unfinished) {
        editor.type(
                        Shop.PAGE,
                        Shop.IMPORTS + "record Page() implements Component { public Html view() {\n" + unfinished)
                .tokens();

        assertThat(editor.bugs()).isEmpty();
    }

    @Test
    void aReferenceToAMethodThatDoesNotExistHasNoHover() {
        assertThat(editor.type(Shop.PAGE, Shop.page("<button onclick={best::relo‸}/>"))
                        .hover())
                .isNull();
    }
}
