package dev.jyew.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.asset.AssetTag;
import dev.jyew.bundler.asset.Emitted;
import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.page.AppLink;
import dev.jyew.bundler.page.AppModules;
import dev.jyew.bundler.page.Prerenderer;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Dist;
import dev.jyew.bundler.site.Site;
import dev.jyew.bundler.tools.HookStage;
import dev.jyew.bundler.tools.Tools;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.compiler.AppCompiler;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.compiler.explain.SizeReport;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.expander.Project;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Jdk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Builds one project's site, once or again and again. */
public final class Bundler implements AutoCloseable {
    /** Marks the stylesheets of a hot page. */
    private static final String STYLE_MARK = "data-jyew-style";

    private final BuildConfig config;
    private final Workspace workspace;
    private final Options options;
    private final Tools tools;
    private final Emitter emitter;
    private final Deque<Path> stagings = new ArrayDeque<>();
    private volatile @Nullable Project project;
    private volatile @Nullable Path module;
    private volatile @Nullable AppCompiler compiler;
    private volatile @Nullable Draft lastDraft;
    private volatile @Nullable AppModules modules;

    /** With {@code hot}, a development build can take over a running page. */
    public Bundler(BuildConfig config, Workspace workspace, boolean hot) {
        this.config = config;
        this.workspace = workspace;
        Mode mode = config.release() ? Mode.RELEASE : hot ? Mode.HOT : Mode.DEBUG;
        // While developing, one program is enough, and a page shows what the code does now.
        options = mode == Mode.HOT
                ? new Options(
                        mode, config.target() == Target.BOTH ? Target.WASM : config.target(), false, config.locale())
                : new Options(mode, config.target(), !config.prerender().isEmpty(), config.locale());
        tools = new Tools(workspace);
        emitter = new Emitter(config, tools, workspace);
    }

    public BuildConfig config() {
        return config;
    }

    public boolean isHot() {
        return options.mode() == Mode.HOT;
    }

    /** The Java project, once a build has got as far as finding it. */
    public Optional<Project> project() {
        return Optional.ofNullable(project);
    }

    /** What the builds so far are known to read, also if the last one failed. */
    public List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(List.of(config.html()));
        Optional.ofNullable(lastDraft).ifPresent(draft -> inputs.addAll(draft.inputs()));
        Optional.ofNullable(module).ifPresent(directory -> inputs.add(directory.resolve("pom.xml")));
        Optional.ofNullable(modules)
                .ifPresent(known -> inputs.addAll(known.emitted().inputs()));
        project().ifPresent(known -> inputs.addAll(known.sourceRoots()));
        // The poms of the sibling modules that are compiled with the app.
        project().stream()
                .flatMap(known -> known.sourceRoots().stream())
                .map(root -> root.resolve("../../../pom.xml").normalize())
                .filter(Files::exists)
                .forEach(inputs::add);
        project()
                .ifPresent(known -> known.classPath().stream()
                        .filter(entry -> !entry.toString().endsWith(".jar"))
                        .forEach(inputs::add));
        config.patternParams().values().stream()
                .filter(value -> value.startsWith("@"))
                .forEach(value -> inputs.add(config.projectDirectory().resolve(value.substring(1))));
        return inputs;
    }

    /** Builds everything and replaces dist, or throws a {@link Failure} and leaves it as it was. */
    public Bundle buildToDist() {
        Dist.checked(config, List.of()).repair();
        Bundle bundle = build();
        write(bundle);
        return bundle;
    }

    public void write(Bundle bundle) {
        Dist.checked(config, inputs()).replace(bundle.site());
    }

    /** Builds everything, with hooks. */
    public Bundle build() {
        try {
            if (config.hooks().isEmpty()) {
                Draft draft = draft();
                return assemble(draft, compile(draft), Map.of());
            }
            return buildWithHooks();
        } catch (IOException error) {
            throw Failure.couldNot("stage the site", error);
        }
    }

    /** Goes through a build without running hooks or writing dist, and says what it found, or throws a {@link Failure}. */
    public String check() {
        Draft draft = draft();
        Bundle bundle = assemble(draft, compile(draft), Map.of());
        Dist.checked(config, inputs());
        return config.html().getFileName() + " and its assets are in order"
                + (bundle.app() == null ? "" : ", and " + bundle.app().mainClass() + " compiles");
    }

    private Bundle buildWithHooks() throws IOException {
        // The site that is being served reads from its staging directory, so the one before stays too.
        while (stagings.size() > 1) {
            FileTree.delete(stagings.remove());
        }
        Path staging = Files.createTempDirectory(Files.createDirectories(config.workDirectory()), "stage");
        try {
            runHooks("pre_build", staging);
            Bundle bundle;
            try (HookStage alongside = new HookStage("build", config, staging)) {
                Draft draft = draft();
                bundle = assemble(draft, compile(draft), Map.of());
                alongside.await();
            }
            bundle.site().writeTo(staging);
            runHooks("post_build", staging);
            Map<String, Content> staged = new HashMap<>();
            StringBuilder byHooks = new StringBuilder(bundle.page());
            for (Map.Entry<String, Path> file : FileTree.list(staging, false).entrySet()) {
                Content content = Content.of(file.getValue());
                staged.put(file.getKey(), content);
                byHooks.append(bundle.site().find(file.getKey()).isPresent() ? "" : file.getKey() + content.digest());
            }
            stagings.add(staging);
            return new Bundle(
                    new Site(List.of(staged)),
                    bundle.draft(),
                    bundle.app(),
                    Digest.of(byHooks.toString()),
                    bundle.styles(),
                    bundle.wasmUrl(),
                    bundle.named());
        } finally {
            if (!stagings.contains(staging)) {
                FileTree.delete(staging);
            }
        }
    }

    private void runHooks(String stage, Path staging) {
        try (HookStage hooks = new HookStage(stage, config, staging)) {
            hooks.await();
        }
    }

    private Draft draft() {
        Draft draft = Draft.of(config, emitter, workspace);
        modules = null;
        emittedApp = null;
        lastDraft = draft;
        return draft;
    }

    /** Builds again after changes to Java sources alone. The project must have no hooks. */
    public Bundle recompile(Bundle previous) {
        Draft draft = previous.draft().remake((asset, emitted) -> asset.readsSources(), emitter);
        return assemble(draft, compile(draft), Map.of());
    }

    /** Makes the styles that come from these files again, and applies edits to {@code css} calls, with no compile. */
    public Bundle restyle(Bundle previous, Collection<Path> changed, Map<Path, Outline> edits) {
        Draft draft = previous.draft()
                .remake(
                        (asset, emitted) -> asset.isStyle() && !Collections.disjoint(emitted.inputs(), changed),
                        emitter);
        lastDraft = draft;
        return assemble(draft, previous.app(), edits);
    }

    private @Nullable CompiledApp compile(Draft draft) {
        if (draft.app == null) {
            return null;
        }
        Jdk.require();
        Path directory = draft.app.module(config);
        module = directory;
        Project current = workspace.project(directory);
        project = current;
        AppCompiler warm = compiler;
        if (warm == null || !warm.serves(current)) {
            closeCompiler();
            warm = new AppCompiler(current, options, config.workDirectory());
            compiler = warm;
        }
        CompiledApp app = warm.compile(draft.app.mainClass() == null ? config.mainClass() : draft.app.mainClass());
        app.warnings().forEach(workspace::warn);
        return app;
    }

    /** Gives the JIT a rebuild to practise on, which ends early when there is real work. */
    public void warmUp(BooleanSupplier stop) {
        Optional.ofNullable(compiler).ifPresent(warm -> warm.warmUp(stop));
    }

    /** Where the bytes of the last build's WebAssembly are, if it had any. */
    public Optional<SizeReport> sizes() {
        return Optional.ofNullable(compiler).flatMap(AppCompiler::sizes);
    }

    /** Does what a build has left for an idle moment. */
    public void tidyUp() {
        Optional.ofNullable(compiler).ifPresent(AppCompiler::tidyUp);
    }

    private record EmittedApp(CompiledApp app, AppLink link, AppLink.Files files) {}

    /** A style edit keeps the app, which may be large, so its files are not hashed again. */
    private volatile @Nullable EmittedApp emittedApp;

    private AppLink.Files filesOf(CompiledApp app, AppLink link) {
        EmittedApp known = emittedApp;
        if (known == null
                || known.app() != app
                || !known.link().equals(link)
                || link.initializer().isPresent()
                || !config.patternParams().isEmpty()) {
            try {
                AppModules imported = modules;
                if (imported == null || !imported.names().equals(app.modules())) {
                    imported = AppModules.of(app, link.tag(), config, emitter);
                    modules = imported;
                }
                known = new EmittedApp(app, link, link.emit(app, imported, options, config, emitter));
            } catch (IOException error) {
                throw Failure.couldNot("write the app's loader", error);
            }
            emittedApp = known;
        }
        return known.files();
    }

    private Bundle assemble(Draft draft, @Nullable CompiledApp app, Map<Path, Outline> edits) {
        List<Map<String, Content>> layers = new ArrayList<>();
        Map<String, Content> named = new HashMap<>();
        Map<AssetTag, String> markup = new HashMap<>();
        Map<AssetTag, String> lasting = new HashMap<>();
        List<String> styles = new ArrayList<>();
        draft.assets.forEach((asset, emitted) -> {
            layers.add(emitted.files());
            named.putAll(emitted.markup().isEmpty() ? Map.of() : emitted.files());
            boolean swaps = asset.isStyle() && isHot();
            markup.put(asset.tag(), swaps ? swappable(emitted, styles) : emitted.markup());
            lasting.put(asset.tag(), swaps ? "style" : emitted.markup());
        });
        String head = "";
        String body = "";
        String wasmUrl = null;
        String identity = config.toString();
        if (app != null && draft.app != null) {
            AppLink.Files files = filesOf(app, draft.app);
            Map<String, Content> own = new HashMap<>(files.files());
            String css = isHot()
                    ? app.hotCss(edits, config.css().equals("skip"))
                    : config.css().equals("file") ? app.css() : "";
            if (isHot() || !css.isEmpty()) {
                Emitted sheet = emitter.linked(
                        draft.app.tag().placeOnly(), "stylesheet", "app.scoped.css", css.getBytes(UTF_8), List.of());
                own.putAll(sheet.files());
                head = isHot() ? swappable(sheet, styles) : sheet.markup();
            }
            layers.add(own);
            named.putAll(own);
            head += files.preloads();
            wasmUrl = files.wasmUrl();
            identity += draft.app.tag().attributes() + files.loader() + (isHot() ? "" : Digest.of(app.program()) + css);
            markup.put(draft.app.tag(), files.script());
            body = draft.page.tags().contains(draft.app.tag()) ? "" : files.script();
        }
        String html = draft.page.render(tag -> markup.getOrDefault(tag, ""), head, body);
        layers.add(0, Map.of(config.htmlOutput(), Content.of(html.getBytes(UTF_8))));
        if (app != null && options.prerendered()) {
            layers.add(
                    0,
                    new Prerenderer(app, requireNonNull(project), config, new Site(List.copyOf(layers)), workspace)
                            .pages(html));
        }
        String page = Digest.of(identity + draft.page.render(tag -> lasting.getOrDefault(tag, ""), "", ""));
        return new Bundle(new Site(layers), draft, app, page, styles, wasmUrl, config.filehash() ? named : Map.of());
    }

    /** Marks a stylesheet with its position and a digest of its content, so that a page can tell which have changed. */
    private static String swappable(Emitted sheet, List<String> styles) {
        StringBuilder content = new StringBuilder(sheet.markup());
        for (Content file : sheet.files().values()) {
            try {
                content.append(file.digest());
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
        }
        String marked = sheet.markup()
                .replaceFirst(
                        "^<\\w+",
                        "$0 " + STYLE_MARK + "=\"" + styles.size() + "-" + Digest.of(content.toString()) + "\"");
        styles.add(marked);
        return marked;
    }

    private void closeCompiler() {
        Optional.ofNullable(compiler).ifPresent(AppCompiler::close);
        compiler = null;
    }

    @Override
    public void close() {
        closeCompiler();
        tools.close();
        try {
            while (!stagings.isEmpty()) {
                FileTree.delete(stagings.remove());
            }
        } catch (IOException error) {
            throw Failure.couldNot("remove the staged site", error);
        }
    }
}
