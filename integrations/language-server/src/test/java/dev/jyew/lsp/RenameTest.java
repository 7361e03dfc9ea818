package dev.jyew.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.expander.Project;
import dev.jyew.expander.Templates;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenameTest {
    @TempDir
    Path directory;

    private Sandbox project;
    private Editor editor;

    @BeforeEach
    void start() {
        project = Shop.in(directory);
        editor = new Editor(directory);
    }

    @AfterEach
    void stop() {
        editor.close();
    }

    private void assertThatItBuilds() {
        editor.saveAll();
        try (Templates templates = new Templates(Libraries.OF_AN_APP, CompilerSettings.DEFAULT)) {
            assertThat(templates.expand(List.of(directory)).errors()).isEmpty();
        }
    }

    private void assertRefused(String name, String... reasons) {
        assertThatThrownBy(() -> editor.rename(name)).hasMessageContainingAll(reasons);
    }

    @Test
    void aRecordsComponentChangesInJavaInJavadocInTemplatesAndInTests() {
        String test = "src/test/java/app/TeaTest.java";
        project.write(
                test,
                "package app; class TeaTest { String name(Tea tea) { java.util.function.Function<Tea, String> f = Tea::name; return tea.name() + \"name\"; } }");
        String tea = project.read(Shop.TEA);
        editor.goTo(Shop.TEA, "String na‸me").rename("label");
        assertThat(editor.text(Shop.TEA)).isEqualTo(tea.replace("name", "label"));
        assertThat(editor.text(Shop.CARD)).contains("{tea.label()}");
        assertThat(editor.text(Shop.PAGE)).contains("title={tea.label()}");
        assertThat(editor.text(test)).contains("String name(", "Tea::label", "tea.label() + \"name\"");
        assertThatItBuilds();
    }

    @Test
    void theShortFormKeepsTheNameThatDoesNotChange() {
        editor.type(Shop.PAGE, Shop.page("<Card tea={best} {title}/> <Card tea={best} ti‸tle=\"a\"/> <p {title}/>"))
                .rename("heading");
        assertThat(editor.text(Shop.PAGE))
                .isEqualTo(
                        Shop.page("<Card tea={best} heading={title}/> <Card tea={best} heading=\"a\"/> <p {title}/>"));
        assertThat(editor.text(Shop.CARD)).contains("String heading", "<h2 title={heading}>");
        editor.type(Shop.PAGE, Shop.page("@for (var t‸ea : teas) { <Card { tea } heading=\"a\"/> }"))
                .rename("drink");
        assertThat(editor.text(Shop.PAGE))
                .isEqualTo(Shop.page("@for (var drink : teas) { <Card tea={ drink } heading=\"a\"/> }"));
        editor.type(Shop.CARD, editor.text(Shop.CARD).replace("{children}", "<Card {tea} {head‸ing}/>"))
                .rename("caption");
        assertThat(editor.text(Shop.CARD)).contains("<Card {tea} {caption}/>");
        assertThatItBuilds();
    }

    @Test
    void aComponentChangesInBothTagsAndTakesItsFileAlong() {
        editor.goTo(Shop.PAGE, "</Ca‸rd>").rename("Tile");
        assertThat(editor.text(Shop.PAGE)).contains("<Tile {tea}", "</Tile>");
        assertThat(editor.text("src/main/java/app/Tile.java")).contains("record Tile(");
        assertThat(project.path(Shop.CARD)).doesNotExist();
        assertThatItBuilds();
    }

    @Test
    void aTypeChangesInItsConstructorsAndInCallsThatAreExpanded() {
        editor.type(
                        Shop.PAGE,
                        Shop.page("{dev.jyew.format.Codec.of(Tea.class)} {new T‸ea(\"a\", 1, null)}")
                                .replace("\"Teas\"", "\"\" + dev.jyew.format.Codec.of(Tea.class)"))
                .rename("Drink");
        assertThat(editor.text(Shop.PAGE)).doesNotContain("Tea");
        assertThatItBuilds();
    }

    @Test
    void namesInTheTextOfAnnotationsChangeToo() {
        String route = "src/main/java/app/Route.java";
        project.write(
                route,
                "package app; import dev.jyew.router.*; sealed interface Route { Routes<Route> ALL = Routes.of(Route.class); @At(\"/id/{id}\") record Item(long id) implements Route {} }");
        editor.type(Shop.PAGE, Shop.page("{new Route.Item(1).i‸d()} {Size.SMALL}"))
                .rename("number");
        assertThat(editor.text(route)).contains("@At(\"/id/{number}\") record Item(long number)");
        editor.goTo(Shop.PAGE, "SM‸ALL").rename("TINY");
        assertThat(editor.text(Shop.CARD)).contains("@Default(\"TINY\")");
        assertThatItBuilds();
    }

    @Test
    void aMethodChangesWithThoseThatOverrideItAndNotWithItsOverloads() {
        String priced = "src/main/java/app/Priced.java";
        String prices = "src/main/java/app/Prices.java";
        project.write(
                        priced,
                        "package app; interface Priced { int price(); default int price(int n) { return n * price(); } } class Cake implements Priced { public int price() { return 1; } }")
                .write(prices, "package app; class Prices { static int total(Tea tea) { return 1; } }")
                .edit(Shop.TEA, "Size size)", "Size size) implements Priced");
        editor.type(
                        Shop.PAGE,
                        Shop.page("{best.pr‸ice()} {best.price(2)} {total(best)}")
                                .replace("import dev", "import static app.Prices.total;\nimport dev"))
                .rename("cost");
        assertThat(editor.text(priced))
                .contains("int cost();", "price(int n) { return n * cost()", "public int cost()");
        editor.goTo(Shop.PAGE, "{to‸tal(").rename("sum");
        assertThat(editor.text(Shop.PAGE))
                .contains("import static app.Prices.sum;", "{best.cost()} {best.price(2)} {sum(best)}");
        assertThatItBuilds();
    }

    @Test
    void itReachesTheModulesThatDependOnThisOne(@TempDir Path root) {
        Shop.in(root.resolve("shared")).write("pom.xml", "");
        String user = "backend/src/main/java/api/Menu.java";
        new Sandbox(root)
                .write("backend/pom.xml", "")
                .write(user, "package api; class Menu { String a(app.Tea tea) { return tea.name(); } }");
        try (Editor second = new Editor(root, module -> {
            List<Path> own = List.of(module.resolve("src/main/java"));
            return new Project(
                    Stream.of(own.get(0), root.resolve("shared/src/main/java"))
                            .distinct()
                            .toList(),
                    own,
                    Libraries.OF_AN_APP,
                    List.of(),
                    CompilerSettings.DEFAULT,
                    List.of(),
                    "");
        })) {
            second.goTo("shared/" + Shop.CARD, "tea.na‸me()").rename("label");
            assertThat(second.text(user)).contains("tea.label()");
        }
    }

    @Test
    void aProjectThatIsOpenedThroughALinkKeepsThoseNames(@TempDir Path other) throws IOException {
        try (Editor second = new Editor(Files.createSymbolicLink(other.resolve("link"), directory))) {
            second.goTo(Shop.CARD, "tea.na‸me()").rename("label");
            assertThat(second.text(Shop.PAGE)).contains("tea.label()");
        }
    }

    @Test
    void aSymbolThatNoTemplateUsesIsLeftToTheEditor() {
        assertThat(editor.goTo(Shop.TEA, "isSh‸ort").offersRename()).isFalse();
        assertThat(editor.goTo(Shop.PAGE, "String ti‸tle").offersRename()).isFalse();
        assertThat(editor.goTo(Shop.TEA, "int pr‸ice").offersRename()).isTrue();
    }

    @Test
    void aRenameThatWouldBreakOrChangeSomethingIsRefused() {
        editor.type(Shop.PAGE, Shop.page("{ti‸tle} {thing}"));
        assertRefused("thing", "`thing` would mean something else here", "Page.java:15");
        assertRefused("count", "would cause an error", "already defined");
        assertRefused("class", "not a name that Java allows");
        editor.type(Shop.PAGE, Shop.page("{title.len‸gth()}"));
        assertRefused("size", "a library");
        editor.type(Shop.PAGE, Shop.page("<Ca‸rd tea={best} {title}/>"));
        assertRefused("card", "would be an HTML element");
        assertRefused("Tea", "Tea.java exists already");
        editor.type(Shop.PAGE, Shop.page("{best.name() best}"));
        editor.goTo(Shop.CARD, "tea.na‸me()");
        assertRefused("label", "a rename could miss it", "Page.java:15");
    }

    @Test
    void anErrorThatHasNothingToDoWithItDoesNotStopIt() {
        editor.type(Shop.PAGE, Shop.page("{best.na‸me()} {nothing}")).rename("label");
        assertThat(editor.text(Shop.PAGE)).contains("{best.label()} {nothing}");
    }

    @Test
    void itReachesOtherSourceSetsNestedRoutesAndTheParametersOfLinks() {
        String other = "src/integrationTest/java/app/Slow.java";
        String route = "src/main/java/app/Route.java";
        project.write(
                        other,
                        "package app; /** {@link #of(Tea)} */ class Slow { String of(Tea tea) { return tea.name(); } }")
                .write(route, """
package app;
import dev.jyew.router.*;
sealed interface Route {
    Routes<Route> ALL = Routes.of(Route.class);
    @At("/books/{id}") sealed interface OfBook extends Route { int id(); }
    @At("/") record Summary(int id) implements OfBook {}
}""");

        editor.goTo(Shop.CARD, "tea.na‸me()").rename("label");
        editor.type(Shop.PAGE, Shop.page("{new Route.Summary(1).i‸d()} {new Tea(\"\", 1, null)}"))
                .rename("number");
        editor.goTo(Shop.PAGE, "new T‸ea").rename("Drink");

        assertThat(editor.text(other)).contains("{@link #of(Drink)}", "tea.label()");
        assertThat(editor.text(route)).contains("/books/{number}");
        assertThatItBuilds();
    }

    @Test
    void aBrokenTemplateDoesNotHideAUse() {
        editor.type(Shop.PAGE, Shop.page("{bset.price()}"));
        assertThat(editor.goTo(Shop.TEA, "int pr‸ice").offersRename()).isTrue();

        editor.type(Shop.PAGE, Shop.page("{java.util.stream.Stream.<Tea>of(best).map(Tea::price).toList()} <p"));
        editor.goTo(Shop.TEA, "int pr‸ice").rename("cost");
        assertThat(editor.text(Shop.PAGE)).contains("Tea::cost");
    }

    @Test
    void aRenameThatWouldCompileToSomethingElseIsRefused() {
        project.edit(Shop.TEA, "boolean isShort", "public String text() { return name; } boolean isShort")
                .edit(Shop.CARD, "{children}", "{size} {children}");

        editor.type(Shop.PAGE, Shop.page("{best.te‸xt()}"));
        assertRefused("toString", "would override a method of a library");
        editor.type(Shop.PAGE, Shop.page("<Card tea={best} {title} si‸ze={Size.LARGE}/>"));
        assertRefused("key", "would mean something else");
    }

    @ParameterizedTest
    @ValueSource(strings = {"int lacksItsSemicolon", "Html a = html(\"{1 1}\");"})
    void aSyntaxErrorElsewhereDoesNotHideTheErrorsOfARename(String member) {
        project.write("src/main/java/app/Broken.java", Shop.IMPORTS + "class Broken { " + member + " }");

        editor.goTo(Shop.CARD, "{chil‸dren}");

        assertRefused("content", "would cause an error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"String label();", "default String label() { return null; }"})
    void anInterfacesMethodFollowsOneThatASubclassInheritsForIt(String method) {
        String named = "src/main/java/app/Named.java";
        project.write(
                        "src/main/java/app/Base.java",
                        "package app; class Base { public String label() { return \"\"; } }")
                .write(named, "package app; interface Named { " + method + " }")
                .write("src/main/java/app/Both.java", "package app; class Both extends Base implements Named {}");

        editor.type(Shop.PAGE, Shop.page("{new Base().la‸bel()}")).rename("caption");

        assertThat(editor.text(named)).contains("caption()");
        assertThatItBuilds();
    }
}
