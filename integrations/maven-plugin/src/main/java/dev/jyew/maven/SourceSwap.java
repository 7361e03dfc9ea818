package dev.jyew.maven;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.project.MavenProject;

/**
 * Puts the expanded copy in place of a module's source roots while a compiler runs. Other plugins, such as Checkstyle or that of
 * the sources jar, see the sources as the user wrote them.
 */
final class SourceSwap {
    private final MavenProject project;
    private final boolean isTest;
    private final List<Path> originals;
    private final Path copy;
    private final Runnable onFailure;
    private List<String> before = List.of();

    SourceSwap(MavenProject project, boolean isTest, List<Path> originals, Path copy, Runnable onFailure) {
        this.onFailure = onFailure;
        this.project = project;
        this.isTest = isTest;
        this.originals = originals;
        this.copy = copy;
    }

    /** Wraps the build's execution listener, to learn when each goal starts and ends. */
    void install(MavenExecutionRequest build) {
        synchronized (build) {
            ExecutionListener earlier = build.getExecutionListener();
            build.setExecutionListener((ExecutionListener) Proxy.newProxyInstance(
                    ExecutionListener.class.getClassLoader(),
                    new Class<?>[] {ExecutionListener.class},
                    (proxy, method, arguments) -> {
                        if (arguments != null && arguments[0] instanceof ExecutionEvent event) {
                            onEvent(event);
                        }
                        try {
                            return earlier == null ? null : method.invoke(earlier, arguments);
                        } catch (InvocationTargetException thrown) {
                            throw thrown.getCause();
                        }
                    }));
        }
    }

    @SuppressWarnings("ReferenceEquality") // A forked build has an equal project with roots of its own.
    private void onEvent(ExecutionEvent event) throws ReflectiveOperationException {
        if (event.getProject() != project
                || event.getMojoExecution() == null
                || !event.getMojoExecution()
                        .getGoal()
                        .matches(isTest ? "testCompile|test-compile|compileTests" : "compile")) {
            return;
        }
        List<String> roots = new ArrayList<>(roots());
        if (event.getType() == ExecutionEvent.Type.MojoStarted) {
            before = List.copyOf(roots);
            roots.removeIf(root -> originals.contains(Path.of(root).normalize()));
            roots.add(0, copy.toString());
        } else if (roots.remove(copy.toString())) {
            roots.addAll(0, before);
        }
        setRoots(roots.stream().distinct().toList());
        if (event.getType() == ExecutionEvent.Type.MojoFailed) {
            onFailure.run();
        }
    }

    private List<String> roots() {
        return isTest ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots();
    }

    private void setRoots(List<String> wanted) throws ReflectiveOperationException {
        try {
            Method remove = MavenProject.class.getMethod(
                    isTest ? "removeTestCompileSourceRoot" : "removeCompileSourceRoot", String.class);
            for (String root : List.copyOf(roots())) {
                remove.invoke(project, root);
            }
        } catch (NoSuchMethodException beforeMaven3910) {
            // Before Maven 3.9.10 the list itself must be changed. Later versions warn of that, or refuse it.
            roots().clear();
        }
        wanted.forEach(isTest ? project::addTestCompileSourceRoot : project::addCompileSourceRoot);
    }
}
