package dev.jyew.devserver.loop;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.bundler.BuildResult;
import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Inputs;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The races of the edit loop, as tables. Each row is an event, an arrow, and the actions that it causes. A site is named for the
 * build that made it, with a {@code +} and a name for each file that has been previewed on it.
 */
class EditLoopTest {
    private static final Path ROOT = Path.of("project").toAbsolutePath();
    private static final Inputs INPUTS =
            new Inputs(files("a.scss"), files("index.html"), files("Trunk.toml"), files("src"), false);

    private EditLoop.Step step = EditLoop.start(0);
    private long now;
    private LoopAction.StartPreview preview;
    private Inputs inputs = INPUTS;

    private static Set<Path> files(String names) {
        return Stream.of(names.split(" "))
                .filter(name -> !name.isEmpty())
                .map(name -> ROOT.resolve(name.endsWith(".java") ? "src/" + name : name))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String names(Set<Path> files) {
        return files.stream()
                .map(file -> file.getFileName().toString())
                .sorted()
                .collect(joining(" "));
    }

    private static Bundle site(String name) {
        return new Bundle(null, null, null, Map.of(), name, List.of(), Map.of());
    }

    private static String messages(List<Diagnostic> errors) {
        return errors.stream().map(Diagnostic::message).collect(joining(" "));
    }

    private LoopEvent event(String verb, String rest) {
        List<Diagnostic> errors = rest.isEmpty() ? List.of() : List.of(Diagnostic.error(rest, null, null));
        return switch (verb) {
            case "save" -> new LoopEvent.Saved(files(rest), Set.of());
            case "truncate" -> new LoopEvent.Saved(files(rest), files(rest));
            case "previewed" ->
                new LoopEvent.Previewed(
                        site(preview.site().pageDigest() + "+" + names(preview.files())), inputs.styles(), files(rest));
            case "refused" -> new LoopEvent.Previewed(preview.site(), inputs.styles(), preview.files());
            case "built" ->
                new LoopEvent.BuildEnded(
                        new BuildResult.Passed(site(rest), inputs),
                        step.state().build().files());
            case "failed" ->
                new LoopEvent.BuildEnded(
                        new BuildResult.Failed(new Failure(errors), inputs),
                        step.state().build().files());
            case "skipped" -> new LoopEvent.BuildSkipped();
            case "backend" -> new LoopEvent.BackendBuilt(errors);
            case "wait" -> {
                now += Long.parseLong(rest);
                assertThat(step.wakeAt())
                        .as("the time that the loop asked to be woken")
                        .isEqualTo(now);
                yield new LoopEvent.Tick();
            }
            default -> throw new IllegalArgumentException(verb);
        };
    }

    private String describe(LoopAction action) {
        if (action instanceof LoopAction.StartPreview started) {
            preview = started;
            return "preview " + names(started.files()) + " on " + started.site().pageDigest();
        } else if (action instanceof LoopAction.StartBuild build) {
            return (build.task().kind() == Task.Kind.CATCH_UP ? "catch up " : "build ")
                    + names(build.task().files())
                    + (build.reusable() == null
                            ? ""
                            : " from " + build.reusable().pageDigest());
        } else if (action instanceof LoopAction.Publish publish) {
            return "publish "
                    + (publish.site() == null ? "nothing" : publish.site().pageDigest())
                    + (publish.errors().isEmpty() ? "" : " with " + messages(publish.errors()));
        }
        return action instanceof LoopAction.Report report
                ? "report " + messages(report.errors())
                : action instanceof LoopAction.WarmUp ? "warm up" : "save cache";
    }

    private void check(String table) {
        StringBuilder actual = new StringBuilder();
        for (String row : table.lines().toList()) {
            String given = row.substring(0, row.indexOf("->"));
            String[] words = given.strip().split(" ", 2);
            LoopEvent event = event(words[0], words.length == 1 ? "" : words[1]);
            step = EditLoop.next(step.state(), event, now);
            actual.append((given + "-> "
                                    + step.actions().stream()
                                            .map(this::describe)
                                            .collect(joining(", ")))
                            .strip())
                    .append('\n');
            assertThat(table).startsWith(actual.toString());
        }
    }

    private void afterFirstBuild(String table) {
        check("built one -> publish one\nwait 500 -> save cache, warm up\n");
        check(table);
    }

    @Test
    void aSkeletonEditShowsAtOnceAndIsCompiledWhenTypingPauses() {
        afterFirstBuild("""
                save A.java -> preview A.java on one
                previewed   -> publish one+A.java
                wait 700    -> catch up A.java from one+A.java
                built two   -> publish two
                wait 2000   -> save cache, warm up
                """);
    }

    @Test
    void anUndoDuringABuildPublishesTheOldSkeleton() {
        afterFirstBuild("""
                save A.java -> preview A.java on one
                previewed   -> publish one+A.java
                wait 700    -> catch up A.java from one+A.java
                save A.java -> preview A.java on one+A.java
                previewed   -> publish one+A.java+A.java
                built two   -> preview A.java on two
                previewed   -> publish two+A.java
                wait 700    -> catch up A.java from two+A.java
                """);
    }

    @Test
    void anUndoOfLogicDuringItsBuildIsBuiltAgain() {
        afterFirstBuild("""
                save A.java -> preview A.java on one
                refused     -> build A.java from one
                save A.java -> preview A.java on one
                previewed   -> publish one+A.java
                built two   -> preview A.java on two
                refused     -> publish two, build A.java from two
                built three -> publish three
                """);
    }

    @Test
    void aStyleEditDuringABuildThatFailsStaysAndIsBuiltToo() {
        afterFirstBuild("""
                save index.html -> build index.html
                save a.scss     -> preview a.scss on one
                previewed       -> publish one+a.scss
                failed oops     -> build a.scss
                failed oops     ->
                wait 80         -> report oops, publish one+a.scss with oops
                """);
    }

    @Test
    void aStyleEditAfterAFailureShowsUnderTheErrorsAndMayBeTheFix() {
        afterFirstBuild("""
                save a.scss -> preview a.scss on one
                refused     -> build a.scss
                failed oops ->
                wait 80     -> report oops, publish one with oops
                save a.scss -> preview a.scss on one
                previewed   -> publish one+a.scss with oops, build a.scss
                built two   -> publish two
                """);
    }

    @Test
    void newSettingsDuringASassEditOutdateIt() {
        afterFirstBuild("""
                save a.scss     -> preview a.scss on one
                save Trunk.toml -> build Trunk.toml
                built two       ->
                previewed       -> preview a.scss on two
                previewed       -> publish two+a.scss
                wait 2000       -> save cache, warm up
                """);
    }

    @Test
    void savesDuringABuildCauseOneMore() {
        afterFirstBuild("""
                save index.html -> build index.html
                save index.html ->
                save Trunk.toml ->
                save index.html ->
                built two       -> publish two, build Trunk.toml index.html
                built three     -> publish three
                """);
    }

    @Test
    void whatCanBePreviewedOfOneSaveIsAndTheRestIsBuilt() {
        afterFirstBuild("""
                save a.scss A.java -> preview A.java a.scss on one
                previewed A.java   -> publish one+A.java a.scss, build A.java from one+A.java a.scss
                """);
    }

    @Test
    void aHalfWrittenFileHoldsUpTheBuildButNotForLong() {
        afterFirstBuild("""
                truncate A.java ->
                save index.html ->
                save A.java     -> preview A.java on one, build index.html
                refused         ->
                built two       -> publish two, build A.java from two
                built three     -> publish three
                truncate A.java ->
                wait 80         -> preview A.java on three
                """);
    }

    @Test
    void aFailureThatTheRestOfTheSaveFixesIsNeverShown() {
        afterFirstBuild("""
                save index.html -> build index.html
                failed oops     ->
                save new.css    -> build new.css
                built two       -> publish two
                """);
    }

    @Test
    void aFailureIsShownIfTheNextSaveChangesNothing() {
        afterFirstBuild("""
                save index.html -> build index.html
                failed oops     ->
                save index.html -> build index.html
                skipped         ->
                wait 80         -> report oops, publish one with oops
                """);
    }

    @Test
    void aFileThatNoBuildReadsIsJudgedByTheOneThatRuns() {
        afterFirstBuild("""
                save notes.txt  ->
                save index.html -> build index.html
                save notes.txt  ->
                save new.png    ->
                """);
        inputs = new Inputs(
                INPUTS.styles(), files("index.html new.png"), INPUTS.settings(), INPUTS.sourceRoots(), false);
        check("built two -> publish two, build new.png\n");
    }

    @Test
    void stylesThatReadTheSourcesCatchUpAtOnce() {
        inputs = new Inputs(INPUTS.styles(), INPUTS.assets(), INPUTS.settings(), INPUTS.sourceRoots(), true);
        afterFirstBuild("""
                save A.java -> preview A.java on one
                previewed   -> publish one+A.java, catch up A.java from one+A.java
                """);
    }

    @Test
    void aFirstBuildThatFailsSaysSoAtOnceAndAnyFileMayFixIt() {
        check("""
                backend down   ->
                failed oops    -> report oops, publish nothing with oops down, report down
                save other.txt -> build other.txt
                built one      -> publish one with down
                backend        -> publish one
                """);
    }

    @Test
    void anErrorThatTheSiteAndTheBackendShareIsToldOnce() {
        afterFirstBuild("""
                save A.java  -> preview A.java on one
                refused      -> build A.java from one
                backend oops -> publish one with oops
                failed oops  ->
                wait 80      -> report oops, publish one with oops
                """);
    }

    @Test
    void aFileThatTheRunningPreviewTurnsOutToReadIsPreviewedToo() {
        afterFirstBuild("""
                save a.scss  -> preview a.scss on one
                save _b.scss ->
                """);
        inputs = INPUTS.withStyles(files("a.scss _b.scss"));
        check("previewed -> publish one+a.scss, preview _b.scss on one+a.scss\n");
    }
}
