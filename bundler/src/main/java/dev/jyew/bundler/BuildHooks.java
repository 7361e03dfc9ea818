package dev.jyew.bundler;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.BuildConfig.Stage;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Site;
import dev.jyew.bundler.tools.HookStage;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Runs a project's hooks around a build. They see the site in a staging directory, and may change it there. */
final class BuildHooks implements AutoCloseable {
    private final Deque<Path> stagings = new ArrayDeque<>();

    /** Returns the bundle with the site as the hooks have left it. */
    Bundle around(BuildConfig config, Supplier<Bundle> build) {
        try {
            // Keep the latest staging directory, because the site that is being served still reads its files from
            // there.
            deleteStagingsBeyond(1);
            Path staging = Files.createTempDirectory(Files.createDirectories(config.workDirectory()), "stage");
            try {
                Bundle staged = stage(config, build, staging);
                stagings.add(staging);
                return staged;
            } finally {
                if (!stagings.contains(staging)) {
                    FileTree.delete(staging);
                }
            }
        } catch (IOException error) {
            throw Failure.couldNot("stage the site", error);
        }
    }

    private static Bundle stage(BuildConfig config, Supplier<Bundle> build, Path staging) throws IOException {
        run(Stage.PRE_BUILD, config, staging);
        Bundle bundle;
        try (HookStage alongside = new HookStage(Stage.BUILD, config, staging)) {
            bundle = build.get();
            alongside.await();
        }
        bundle.site().writeTo(staging);
        run(Stage.POST_BUILD, config, staging);

        Map<String, Content> staged = new HashMap<>();
        // A change to a file that only a hook writes must also reload the page.
        StringBuilder page = new StringBuilder(bundle.pageDigest());
        for (Map.Entry<String, Path> file : FileTree.list(staging, false).entrySet()) {
            Content content = Content.of(file.getValue());
            staged.put(file.getKey(), content);
            page.append(bundle.site().find(file.getKey()).isPresent() ? "" : file.getKey() + content.digest());
        }
        return new Bundle(
                new Site(List.of(staged)),
                bundle.draft(),
                bundle.app(),
                bundle.edits(),
                Digest.of(page.toString()),
                bundle.styles(),
                bundle.hashedFiles());
    }

    private static void run(Stage stage, BuildConfig config, Path staging) {
        try (HookStage hooks = new HookStage(stage, config, staging)) {
            hooks.await();
        }
    }

    private void deleteStagingsBeyond(int kept) throws IOException {
        while (stagings.size() > kept) {
            FileTree.delete(stagings.remove());
        }
    }

    @Override
    public void close() {
        try {
            deleteStagingsBeyond(0);
        } catch (IOException error) {
            throw Failure.couldNot("remove the staged site", error);
        }
    }
}
