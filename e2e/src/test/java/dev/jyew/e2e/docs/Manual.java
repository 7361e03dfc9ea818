package dev.jyew.e2e.docs;

import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The project's pages for people to read, and the code in them. */
final class Manual {
    static final Sandbox REPOSITORY = new Sandbox(Running.ROOT);
    static final String TUTORIAL = "docs/tutorial.md";

    /** The README and the pages under docs. */
    static final List<String> PAGES = Stream.concat(
                    Stream.of("README.md"),
                    REPOSITORY.files("docs").keySet().stream()
                            .filter(name -> name.endsWith(".md"))
                            .map("docs/"::concat))
            .toList();

    private Manual() {}

    static List<String> blocks(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(REPOSITORY.read(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The name of a Java sample's file, which is that of its first type. */
    static String fileOf(String sample) {
        return sample.replaceAll("(?s)(?:.*?\n)??(?:public |final )*(?:record|class|interface) (\\w+).*", "$1.java");
    }

    static boolean isTest(String sample) {
        return sample.contains("@Test");
    }
}
