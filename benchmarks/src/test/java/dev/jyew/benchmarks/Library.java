package dev.jyew.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Times regular expressions and hash maps in a release build, beside the same source as jyew 0.1.0 builds it. */
final class Library {
    private static final int ROUNDS = 21;

    private Library() {}

    private static Sandbox app(Path directory) {
        return Sandbox.copyOf("e2e/src/test/releases/0.1.0/project", directory)
                .delete("src")
                .add("benchmarks/apps/library");
    }

    /** {@code earlier} is that release's launcher. */
    static void measure(Path work, Path earlier) {
        Sandbox old = app(work.resolve("library-earlier"));
        new Running(old.directory(), Map.of(), List.of(earlier.toString(), "build", "--release")).succeeds();
        try (Backend ownSite = app(work.resolve("library")).release();
                Backend oldSite = Backend.ofFiles(old.path("dist"));
                Tab own = new Tab(ownSite.url());
                Tab peer = new Tab(oldSite.url())) {
            own.await("!!globalThis.tasks");
            peer.await("!!globalThis.tasks");
            Table.header("Task", "jyew", "0.1.0", "Ratio");
            for (Object name : (List<?>) own.eval("Object.keys(tasks)")) {
                String call = "tasks['" + name + "']()";
                assertThat(own.eval(call)).isEqualTo(peer.eval(call));
                double[] peerTimes = new double[ROUNDS];
                double ownTime = Timing.median(ROUNDS, round -> {
                    peerTimes[round - 1] = time(peer, call);
                    return time(own, call);
                });
                double peerTime = Timing.median(ROUNDS, round -> peerTimes[round - 1]);
                Table.row("%s | %.1f ms | %.1f ms | %.2f", name, ownTime, peerTime, ownTime / peerTime);
            }
        }
    }

    private static double time(Tab tab, String call) {
        return ((Number) tab.eval("(start => (" + call + ", performance.now() - start))(performance.now())"))
                .doubleValue();
    }
}
