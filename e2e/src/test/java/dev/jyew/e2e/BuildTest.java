package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.bundler.site.Compression;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code jyew build}: assets, hooks, and the safety of dist. */
class BuildTest {
    @TempDir
    Path temp;

    private String built(Sandbox app, String... flags) {
        app.jyew(Stream.concat(Stream.of("build"), Stream.of(flags)).toArray(String[]::new))
                .succeeds();
        return app.read("dist/index.html");
    }

    @Test
    void namesAndIntegrityFollowTheFinalBytes() throws Exception {
        Sandbox app = Sandbox.copyOf("templates/default", temp);
        String page = built(app, "--release", "--minify");
        Map<String, String> first = app.files("dist");
        Matcher link = Pattern.compile("href=\"/([^\"]+)\"[^>]* integrity=\"sha384-([^\"]+)\"")
                .matcher(page);
        assertThat(link.results().toList())
                .hasSize(3)
                .allSatisfy(each -> assertThat(each.group(2))
                        .isEqualTo(Base64.getEncoder()
                                .encodeToString(MessageDigest.getInstance("SHA-384")
                                        .digest(Files.readAllBytes(app.path("dist/" + each.group(1)))))));
        built(app, "--release", "--minify");
        assertThat(app.files("dist")).isEqualTo(first);
        // This JVM gives objects other identity hash codes.
        Running.jyew(
                        temp,
                        Map.of(),
                        List.of("-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=0"),
                        "build",
                        "--release",
                        "--minify")
                .succeeds();
        assertThat(app.files("dist")).isEqualTo(first);

        built(app.edit("style.css", "1.2rem", "1.3rem"), "--release", "--minify");
        assertThat(app.files("dist").keySet())
                .hasSize(6)
                .filteredOn(name -> !first.containsKey(name))
                .singleElement()
                .asString()
                .startsWith("style-");
        built(
                app.edit("style.css", "1.3rem", "1.2rem").edit(Sandbox.COUNTER, "n + 1", "n + 2"),
                "--release",
                "--minify");
        assertThat(app.files("dist").keySet())
                .hasSize(6)
                .filteredOn(name -> !first.containsKey(name))
                // The loader names its build, and the starter both of them.
                .map(name -> name.replaceAll("-\\p{XDigit}{16}", ""))
                .containsExactlyInAnyOrder("app.wasm", "app.js", "app.start.js");
    }

    @Test
    void onlyRealAssetTagsChangeInAPageWithOmittedTags() {
        String untouched = "<!-- <link data-trunk rel=css href=gone.css> --><script>window.end = \"</body>\"</script>";
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("a.js", "window.ran = true")
                .write(
                        "start.js",
                        "export default () => ({ onProgress(step) { window.totals?.add(step.total) }, onSuccess() { window.told = true } })")
                .write(
                        "index.html",
                        "<!doctype html><link rel=icon href=data:,><p>text" + untouched
                                + "<script data-trunk defer data-x=\"1\" data-target-path=js src=\"a.js\"></script>");
        String page = built(app, "--no-sri", "--filehash", "false");

        assertThat(page)
                .startsWith("<!doctype html>")
                .contains(untouched, "<script src=\"/js/a.js\" defer data-x=\"1\"></script>")
                .containsOnlyOnce("src=\"/app.start.js\"")
                .doesNotContain(".well-known");
        try (Backend host = app.edit("index.html", "<p>", "<link data-trunk rel=rust data-initializer=start.js><p>")
                        .release("--public-url", "./");
                Tab tab = new Tab(host.url())) {
            tab.shows("button", "Clicks: 0");
            assertThat(tab.eval("[ran, told, end]")).isEqualTo(List.of(true, true, "</body>"));
        }
        Path wasm = app.path("dist/"
                + app.files("dist").keySet().stream()
                        .filter(name -> name.endsWith(".wasm"))
                        .findFirst()
                        .orElseThrow());
        try (Backend host = Backend.ofFiles(app.path("dist"))) {
            host.server().createContext("/" + wasm.getFileName(), exchange -> {
                exchange.getResponseHeaders().set("Content-Encoding", "gzip");
                Backend.answer(exchange, 200, Compression.gzip(Files.readAllBytes(wasm)));
            });
            try (Tab tab = new Tab(host.url(), fresh -> fresh.addInitScript("window.totals = new Set()"))) {
                tab.await("window.told");
                assertThat(tab.eval("[...totals]"))
                        .isEqualTo(List.of((int) wasm.toFile().length()));
            }
        }
        assertThat(app.delete("a.js").jyew("build").fails(1)).contains("`a.js` does not exist", "index.html:1:");
    }

    @Test
    void pathsStartAtTheFileAndFlagsWin() {
        Sandbox app = new Sandbox(temp)
                .write("web/index.html", "page")
                .write("conf/Trunk.toml", "[build]\ntarget = \"../web/index.html\"\n[serve]\nport = 1\n");
        try (Served served = app.serve("--config", "conf/Trunk.toml")) {
            assertThat(served.get("/").body()).startsWith("page");
        }
        assertThat(app.edit("conf/Trunk.toml", "= 1", "= \"80\"")
                        .jyew("--config", "conf", "build")
                        .fails(1))
                .contains("`serve.port` must be a number", "Trunk.toml:4:1");
    }

    @Test
    void everyKindOfAssetIsWrittenAndMinified() {
        Sandbox app = Sandbox.page(temp, """
            <link data-trunk rel="icon" href="i.png" sizes="16x16" title="a&amp;b">
            <link data-trunk rel="css" href="a.css" media="print"><link data-trunk rel="css" href="b.css" data-no-minify data-integrity="sha256">
            <link data-trunk rel="scss" href="s.scss" data-inline><link data-trunk rel="inline" href="i.svg"><link data-trunk rel="inline" href="m.mjs">
            <script data-trunk src="bad.js"></script><!-- gone --><style> p  { top : 0 } </style>
            """)
                .write("i.png", "png")
                .write("a.css", "/* c */ a  b ,\n i { content: ' ; ' ; top: calc(1px + 2px) }")
                .write("b.css", "a { }")
                .write("s.scss", "$n: 1px; a { b { top: $n } }")
                .write("i.svg", "<svg/>")
                .write("m.mjs", "import a from './a.js'; // c\nconsole.log( a, '</script>' );")
                .write("bad.js", "not ( valid");

        assertThat(built(app, "--release", "--minify", "--no-sri", "--filehash=false"))
                .isEqualTo(
                        "<!doctype html><html><head>"
                                + "<link rel=\"icon\" href=\"/i.png\" sizes=\"16x16\" title=\"a&amp;b\"><link rel=\"stylesheet\" href=\"/a.css\" media=\"print\">"
                                + "<link rel=\"stylesheet\" href=\"/b.css\" integrity=\"sha256-"
                                + Base64.getEncoder()
                                        .encodeToString(dev.jyew.expander.system.Digest.start("SHA-256")
                                                .digest("a { }".getBytes(UTF_8)))
                                + "\">"
                                + "<style>a b{top:1px}\n</style><svg/><script type=\"module\">import a from\"./a.js\";console.log(a,\"\\x3c/script\\x3e\")</script>"
                                + "<script src=\"/bad.js\"></script><style>p{top :0}</style></head><body>the page</body></html>");
        assertThat(Stream.of("a.css", "b.css", "bad.js").map(name -> app.read("dist/" + name)))
                .containsExactly("a b,i{content:' ; ';top:calc(1px + 2px)}", "a { }", "not ( valid");
    }

    @Test
    void anEditToASassPartialIsSwappedAndItsErrorsHaveAPlace() {
        Sandbox app = Sandbox.page(temp, "<link data-trunk rel=scss href=main.scss>")
                .write("main.scss", "@use 'parts/size'; body { top: size.$n }")
                .write("parts/_size.scss", "$n: 1px;");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            app.write("parts/_size.scss", "$n: 2px;");
            tab.expect("body").hasCSS("top", "2px");
            app.write("parts/_size.scss", "\n$n: $missing;");
            tab.expect("jyew-overlay").containsText("_size.scss:2:5");
            app.write("parts/_size.scss", "$n: 3px;");
            tab.expect("body").hasCSS("top", "3px");
            assertThat(tab.loads).isOne();
        }
    }

    @Test
    void tailwindSeesTheClassesInJavaTemplates() {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("style.css", "@import 'tailwindcss';")
                .edit("index.html", "rel=\"css\"", "rel=\"tailwind-css\"")
                .edit(Sandbox.COUNTER, "<h1>", "<h1 class=\"p-[3px]\" class:italic={true}><i class=underline></i>")
                .write("package.json", "{}");
        assertThat(Running.jyew(temp, Map.of("PATH", ""), List.of(), "build").fails(1))
                .contains("npm install tailwindcss @tailwindcss/cli");
        Running.program(temp, "npm", "install", "--no-audit", "--no-fund", "tailwindcss@4.1", "@tailwindcss/cli@4.1")
                .succeeds();
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.expect("h1").hasCSS("padding", "3px");
            tab.expect("h1").hasCSS("font-style", "italic");
            tab.expect("i").hasCSS("text-decoration-line", "underline");
            app.edit(Sandbox.COUNTER, "3px", "7px");
            tab.expect("h1").hasCSS("padding", "7px");
            assertThat(tab.loads).isOne();
        }
    }

    @Test
    void tailwindSeesTheClassesOfASiblingModule() throws IOException {
        Sandbox app = Sandbox.copyOf("templates/fullstack", temp)
                .write("frontend/style.css", "@import 'tailwindcss';")
                .edit("frontend/index.html", "rel=\"css\"", "rel=\"tailwind-css\"")
                .edit("shared/src/main/java/app/shared/TalkList.java", "<b>", "<b class=\"p-[11px]\">")
                .write(
                        "frontend/package.json",
                        Files.readAllBytes(Running.ROOT.resolve("templates/tailwind/package.json")));
        Sandbox frontend = new Sandbox(app.path("frontend")).npmInstall();

        built(frontend, "--filehash=false");

        assertThat(frontend.read("dist/style.css")).contains("padding: 11px");
    }

    @Test
    void sassPrintsItsOwnWarningsAloneAndSurvivesTheLossOfItsFiles() {
        Sandbox app = Sandbox.page(temp, "<link data-trunk rel=scss href=main.scss>")
                .write("main.scss", "@warn 'mind the gap';")
                .write("tmp/keep", "");
        List<String> options = List.of("-Djava.io.tmpdir=" + app.path("tmp"));
        for (int run = 0; run < 2; run++) {
            assertThat(Running.jyew(temp, Map.of(), options, "build").succeeds().err())
                    .contains("warning: Sass: mind the gap", "main.scss")
                    .doesNotContain("SLF4J");
            app.delete("tmp/"
                    + app.files("tmp").keySet().stream()
                            .filter(name -> name.endsWith("sass.snapshot"))
                            .findFirst()
                            .orElseThrow());
        }
    }

    @Test
    void aBundledStylesheetMayNameAnyCommonFontOrImage() {
        Sandbox app = Sandbox.page(temp, "<script data-trunk type=module src=main.js></script>")
                .write("package.json", "{\"dependencies\": {\"esbuild\": \"0.25.5\"}}")
                .npmInstall()
                .write("main.js", "import 'icons/all.css';");
        List<String> files = List.of("a.eot", "a.otf", "a.jpeg", "a.webp");
        files.forEach(name -> app.write("node_modules/icons/" + name, name));
        app.write(
                "node_modules/icons/all.css",
                files.stream().map(name -> "url(" + name + ")").collect(Collectors.joining(",", "p { mask: ", " }")));

        built(app);

        assertThat(app.files("dist").keySet())
                .filteredOn(name -> name.endsWith(".css"))
                .singleElement()
                .satisfies(name ->
                        assertThat(app.read("dist/" + name).split("data:")).hasSize(files.size() + 1));
    }

    @Test
    void aKillWhileDistIsWrittenLeavesAWholeSite() throws Exception {
        Sandbox app = Sandbox.page(temp, "<link data-trunk rel=copy-dir href=assets>");
        IntStream.range(0, 1500).forEach(i -> app.write("assets/" + i, "file " + i));
        built(app);
        Map<String, String> old = app.files("dist");
        built(app.write("assets/0", "changed"), "--dist", "expected");
        for (String moment : List.of(".dist.jyew-new", ".dist.jyew-old")) {
            try (var events = temp.getFileSystem().newWatchService();
                    Running jyew = app.jyew("build")) {
                temp.register(events, java.nio.file.StandardWatchEventKinds.ENTRY_CREATE);
                for (var key = events.take();
                        key.pollEvents().stream()
                                .noneMatch(event -> event.context().toString().equals(moment));
                        key = events.take()) {
                    key.reset();
                }
                jyew.process.destroyForcibly().waitFor();
            }
            assertThat(app.files(Files.exists(app.path("dist")) ? "dist" : ".dist.jyew-old"))
                    .isIn(old, app.files("expected"));
        }

        // The one moment with no dist is between two renames; even a run that fails puts it back.
        app.delete(".dist.jyew-old")
                .delete("dist")
                .write(".dist.jyew-old/index.html", "old")
                .write(".dist.jyew-new/half", "")
                .delete("assets")
                .jyew("build")
                .fails(1);
        assertThat(app.read("dist/index.html")).isEqualTo("old");
        assertThat(temp.toFile().list()).noneMatch(name -> name.contains("jyew-"));
    }
}
