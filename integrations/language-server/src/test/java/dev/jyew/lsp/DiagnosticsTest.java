package dev.jyew.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.jyew.expander.report.Failure;
import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    @TempDir
    Path directory;

    private Editor editor;

    @BeforeEach
    void start() throws IOException {
        editor = new Editor(Shop.in(directory.resolve("my café")).directory());
    }

    @AfterEach
    void stop() {
        editor.close();
    }

    private Editor typing(String markup) {
        return editor.type(Shop.PAGE, Shop.page(markup));
    }

    @Test
    void unsavedTextIsCheckedAsTheBuildChecksIt() {
        assertThat(typing("<Card tea={best} titel=\"a\"/>").diagnostics())
                .containsExactly("titel | `<Card>` has no prop called `titel`.\nDid you mean `title`?");
        assertThat(typing("😀😀 {best.nmae()}").diagnostics())
                .containsExactly("nmae | Tea has no method called `nmae`.\nDid you mean `name`?");
        assertThat(typing("<p class={css(\"color red\")}/>").diagnostics())
                .containsExactly("color red | This is not a CSS declaration.\nWrite it as `property: value;`.");
        assertThat(typing("<input pattern=\"a\\sb\">").diagnostics())
                .singleElement()
                .asString()
                .contains("Java reads `\\s` as a space.");
        assertThat(typing("<p>{best.name()}</p>").diagnostics()).isEmpty();
    }

    @Test
    void aFileWithWindowsLineEndsHasTheSamePositions() {
        assertThat(editor.type(Shop.PAGE, Shop.page("{best.nmae()}").replace("\n", "\r\n"))
                        .diagnostics())
                .singleElement()
                .asString()
                .startsWith("nmae | ");
    }

    @Test
    void errorsInPlainJavaAreLeftToTheEditorButNotThoseOfJyewsOwnCalls() {
        assertThat(editor.type(Shop.PAGE, Shop.page("{title}").replace("\"Teas\"", "1"))
                        .diagnostics())
                .isEmpty();
        assertThat(editor.type(
                                Shop.PAGE,
                                Shop.page("{title}")
                                        .replace("\"Teas\"", "\"\" + dev.jyew.format.Codec.of(Thread.class)"))
                        .diagnostics())
                .singleElement()
                .asString()
                .startsWith("Thread | There is no codec");
    }

    @Test
    void anEditToOneFileChecksTheOthersThatAreOpen() {
        assertThat(typing("{best.price()}").diagnostics()).isEmpty();
        editor.type(Shop.TEA, editor.text(Shop.TEA).replace("int price", "int cost"));
        assertThat(editor.awaitDiagnostics(Shop.PAGE, all -> !all.isEmpty()))
                .singleElement()
                .asString()
                .startsWith("price | Tea has no method");
    }

    @Test
    void aTestSeesTheMainSources() {
        assertThat(editor.type(
                                "src/test/java/app/PageTest.java",
                                Shop.IMPORTS + "class PageTest { Html a = html(\"<Card tea={null}/>\"); }")
                        .diagnostics())
                .singleElement()
                .asString()
                .startsWith("Card | `<Card>` needs the prop `title`.");
    }

    @Test
    void eachSuggestionIsAFix() {
        assertThat(typing("<Card tea={best} ti‸tel=\"a\"/>").fix("Change to `title`"))
                .isEqualTo(Shop.page("<Card tea={best} title=\"a\"/>"));
        assertThat(typing("<Ca‸rt tea={best} {title}>a</Cart>").fix("Change to `Card`"))
                .isEqualTo(Shop.page("<Card tea={best} {title}>a</Card>"));
        assertThat(typing("<form onsu‸bmt:prevent={() -> {}}/>").fix("Change to `onsubmit:prevent`"))
                .isEqualTo(Shop.page("<form onsubmit:prevent={() -> {}}/>"));
        assertThat(typing("<Card {title} {te‸as}/>").fix("Change to `tea={teas}`"))
                .isEqualTo(Shop.page("<Card {title} tea={teas}/>"));
        assertThat(typing("<p {tit‸les}/>").fixes())
                .extracting(CodeAction::getTitle, fix -> Boolean.TRUE.equals(fix.getIsPreferred()))
                .containsExactly(tuple("Change to `{title}`", false), tuple("Change to `titles={title}`", false));
        assertThat(typing("{best.pr‸ice}").fix("Change to `price()`")).isEqualTo(Shop.page("{best.price()}"));
        assertThat(typing("{count.int‸Value()}").fix("Change to `get().intValue`"))
                .isEqualTo(Shop.page("{count.get().intValue()}"));
        assertThat(typing("<span>a</sp‸am>").fix("Change to `span`")).isEqualTo(Shop.page("<span>a</span>"));
        assertThat(typing("<p>‸a</p> {titel}").fixes()).isEmpty();
    }

    @Test
    void aMissingImportIsAddedAndCanBeKept() {
        assertThat(typing("<Bad‸ge count={1}/>").fixes())
                .extracting(CodeAction::getTitle)
                .containsExactly("Add `import app.parts.Badge;`", "Add `import app.parts.*;`");
        editor.fix("Add `import app.parts.Badge;`");
        assertThat(editor.diagnostics()).isEmpty();
        assertThat(editor.goTo(Shop.PAGE, "java.util.Li‸st").fixes()).isEmpty();
        assertThat(editor.goTo(Shop.PAGE, "parts.Bad‸ge").fix("Keep this import, which only templates use"))
                .contains("/** @see Badge */\npublic record Page");
    }

    @Test
    void anImportIsNotKeptByTheMentionOfALongerName() {
        String page = Shop.page("<Badge count={1}/>")
                .replace("import dev.jyew.*;", "import app.parts.Bad‸ge;\nimport dev.jyew.*;")
                .replace("public record", "/** @see BadgeList */\npublic record");
        assertThat(editor.type(Shop.PAGE, page).fixes())
                .extracting(CodeAction::getTitle)
                .containsExactly("Keep this import, which only templates use");
        assertThat(editor.type(Shop.PAGE, page.replace("BadgeList", "Badge")).fixes())
                .isEmpty();
    }

    @Test
    void aProjectThatCannotBeReadSaysWhyUntilItsBuildFileChanges(@TempDir Path other) {
        Sandbox project = Shop.in(other).write("pom.xml", "broken");
        try (Editor second = new Editor(other, module -> {
            if (project.read("pom.xml").equals("broken")) {
                throw new Failure("pom.xml is not valid.", "Mend it.");
            }
            return Libraries.projectIn(module);
        })) {
            assertThat(second.type(Shop.PAGE, Shop.page("{title}")).diagnostics())
                    .containsExactly(" | jyew cannot check this file's templates. pom.xml is not valid. Mend it.");
            assertThat(project.write("pom.xml", "").path("pom.xml").toFile().setLastModified(1000))
                    .isTrue();
            assertThat(second.type(Shop.PAGE, Shop.page("{title}")).diagnostics())
                    .isEmpty();
        }
    }

    @Test
    void oddRequestsGetAnEmptyAnswer() {
        typing("{title}");
        for (String uri : List.of(
                "untitled:Untitled-1",
                "jdt://contents/a.class",
                "file://%",
                directory.resolve("Gone.java").toUri().toString())) {
            assertThat(editor.service()
                            .hover(new HoverParams(new TextDocumentIdentifier(uri), new Position(0, 0)))
                            .join())
                    .isNull();
        }
        for (Position position : List.of(new Position(999, 0), new Position(0, 999), new Position(-1, -1))) {
            assertThat(editor.service()
                            .completion(new CompletionParams(editor.document(), position))
                            .join()
                            .getRight()
                            .getItems())
                    .isEmpty();
        }
        assertThat(typing("<b>".repeat(5000) + "{" + "(".repeat(5000) + "‸").labels())
                .isEmpty();
        assertThat(editor.diagnostics()).singleElement().asString().contains("nested more than 200 deep");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format.Codec", "form.Validator"})
    void aRecordThatRepeatsANameDoesNotStopTheCheck(String derived) {
        String page = Shop.page("{titel}").replace("\"Teas\"", "\"\" + dev.jyew." + derived + ".of(Twice.class)");

        assertThat(editor.type(Shop.PAGE, page + "record Twice(String a, String a) {}")
                        .diagnostics())
                .anyMatch(each -> each.startsWith("titel | "));
    }
}
