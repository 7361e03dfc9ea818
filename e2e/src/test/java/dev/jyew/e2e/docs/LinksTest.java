package dev.jyew.e2e.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]+))?\\)");

    static Stream<String> pages() {
        return Stream.concat(
                Manual.PAGES.stream(),
                Stream.of("CONTRIBUTING.md", "examples/README.md", "examples/conduit/README.md"));
    }

    /** The fragments that GitHub makes of a page's headings. */
    private static List<String> fragmentsOf(Path page) {
        return Manual.REPOSITORY
                .read(page.toString())
                .replaceAll("(?s)```.*?```", "")
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkWithinTheRepositoryLeadsSomewhere(String name) {
        Path page = Manual.REPOSITORY.path(name);
        LINK.matcher(Manual.REPOSITORY.read(name)).results().forEach(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as(name).exists();
            if (link.group(2) != null) {
                assertThat(fragmentsOf(target))
                        .as("%s links to %s", name, target)
                        .contains(link.group(2));
            }
        });
    }

    @Test
    void theReadmeListsEveryPage() {
        String table = Manual.REPOSITORY.read("README.md").split("## Manual")[1];
        assertThat(Manual.PAGES)
                .filteredOn(page -> !table.contains("](" + page + ")"))
                .containsExactly("README.md");
    }
}
