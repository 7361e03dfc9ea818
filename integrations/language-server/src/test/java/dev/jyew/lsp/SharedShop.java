package dev.jyew.lsp;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One {@link Shop} and one editor for all the tests of a class, which must leave the files on the disk as they are. */
abstract class SharedShop {
    static Editor editor;

    @BeforeAll
    static void start(@TempDir Path directory) {
        editor = new Editor(Shop.in(directory).directory());
    }

    @AfterAll
    static void stop() {
        editor.close();
    }

    /** Makes the markup the template of the shop's page. */
    static Editor typing(String markup) {
        return editor.type(Shop.PAGE, Shop.page(markup));
    }
}
