package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
    private static final Sandbox REPOSITORY = new Sandbox(Running.ROOT);
    private static final List<String> PAGES = Stream.concat(
                    Stream.of("README.md", "CONTRIBUTING.md", "examples/README.md"),
                    REPOSITORY.files("docs").keySet().stream()
                            .filter(name -> name.endsWith(".md"))
                            .map("docs/"::concat))
            .toList();

    @TempDir
    Path temp;

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(REPOSITORY.read(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String nameOf(String sample) {
        return sample.replaceAll("(?s)(?:.*?\n)??(?:public |final )*(?:record|class|interface) (\\w+).*", "$1");
    }

    /** Each sample is compiled with the latest version of those before it on its page. */
    @Test
    void everyJavaSampleInTheReadmeAndTheManualCompiles() {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("Trunk.toml", "jyew.main_class = 'app.Counter'\njyew.env.SHOP_URL = ''")
                .edit(
                        "pom.xml",
                        "<scope>test</scope>",
                        "",
                        "<dependencies>",
                        Stream.of(
                                        "org.springframework.boot spring-boot-starter-webmvc 4.2.0",
                                        "org.springframework.boot spring-boot-starter-security 4.2.0",
                                        "jakarta.validation jakarta.validation-api 3.1.1",
                                        "dev.jyew jyew-spring-boot ${jyew.version}")
                                .map(each ->
                                        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                                                .formatted((Object[]) each.split(" ")))
                                .collect(Collectors.joining("", "<dependencies>", "")));
        int count = 0;
        for (String page : PAGES) {
            Map<String, String> files = new HashMap<>();
            for (String sample : blocks(page, "java")) {
                files.put(nameOf(sample), sample);
                String place = "sample" + count++;
                files.forEach((name, text) ->
                        app.write("src/main/java/" + place + "/" + name + ".java", "package " + place + "; " + text));
            }
        }

        assertThat(count).isGreaterThan(15);
        app.jyew("build").succeeds();
    }

    @Test
    void theTutorialEndsInAnAppThatWorksAndPassesItsTest() {
        Running.jyew(temp, "new", "explorer").succeeds();
        Sandbox app = new Sandbox(temp.resolve("explorer"))
                .delete("src")
                .write("data.json", blocks("docs/tutorial.md", "json").get(0))
                .edit("index.html", "</head>", "<link data-trunk rel=\"copy-file\" href=\"data.json\"></head>");
        for (String sample : blocks("docs/tutorial.md", "java")) {
            app.write(
                    "src/" + (sample.contains("@Test") ? "test" : "main") + "/java/app/" + nameOf(sample) + ".java",
                    "package app;\n" + sample);
        }

        assertThat(app.maven("package").succeeds().out()).contains("Tests run: 1, Failures: 0");
        try (Backend host = Backend.ofFiles(app.path("dist"));
                Tab tab = new Tab(host.url())) {
            tab.at("text=From save to screen").click();
            tab.shows("article p", "30 minutes. Where the milliseconds go.");
            tab.screenshot("tutorial");
        }
    }

    @Test
    void everyLinkWithinTheRepositoryLeadsSomewhere() {
        for (String page : PAGES) {
            Pattern.compile("]\\((?!https:)([^)#]+)(?:#([^)]+))?\\)")
                    .matcher(REPOSITORY.read(page))
                    .results()
                    .forEach(link -> {
                        Path target = REPOSITORY.path(page).resolveSibling(link.group(1));
                        assertThat(target).as(page).exists();
                        if (link.group(2) != null) {
                            assertThat(target)
                                    .as(page)
                                    .content(UTF_8)
                                    .containsIgnoringCase("# " + link.group(2).replace('-', ' '));
                        }
                    });
        }
    }
}
