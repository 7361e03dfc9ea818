package notes;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSBodyImport;

/** Two ways to call an npm package. */
final class Libraries {
    private Libraries() {}

    /** An ES module. jyew bundles it from node_modules, with esbuild. */
    @JSBody(params = "markdown", script = "return marked.parse(markdown);", imports = @JSBodyImport(alias = "marked", fromModule = "marked"))
    static native String toHtml(String markdown);

    /** A global, from the script tag in index.html. */
    @JSBody(params = {"date", "pattern"}, script = "return dayjs(date).format(pattern);")
    static native String formatDate(String date, String pattern);
}
