package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
    @Test
    void everyJavaSampleInTheReadmeAndTheManualCompiles(@TempDir Path temp) throws IOException {
        Sandbox repository = new Sandbox(Running.ROOT);
        List<String> pages = Stream.concat(
                        Stream.of("README.md"),
                        repository.files("docs").keySet().stream()
                                .filter(name -> name.endsWith(".md"))
                                .map("docs/"::concat))
                .toList();
        List<String> samples = pages.stream()
                .flatMap(page -> Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(repository.read(page))
                        .results())
                .map(match -> match.group(1))
                .toList();
        Sandbox app = Sandbox.copyOf("templates/default", temp).delete("src");
        for (int i = 0; i < samples.size(); i++) {
            String name = samples.get(i).replaceAll("(?s).*?\n(?:public )?(?:record|class) (\\w+).*", "$1");
            app.write("src/main/java/sample" + i + "/" + name + ".java", "package sample" + i + "; " + samples.get(i));
        }

        assertThat(samples).hasSizeGreaterThan(3);
        app.jyew("build").succeeds();
    }
}
