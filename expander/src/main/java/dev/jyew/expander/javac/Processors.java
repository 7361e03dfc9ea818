package dev.jyew.expander.javac;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.zip.ZipFile;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** A project's annotation processors. Their classes stay loaded, and each run of javac gets new instances. */
public final class Processors implements AutoCloseable {
    private static final String SERVICE = "META-INF/services/" + Processor.class.getName();

    private final List<String> named;
    private final URLClassLoader loader;

    Processors(CompilerSettings settings) throws IOException {
        named = settings.processors();
        List<URL> urls = new ArrayList<>();
        for (Path entry : settings.processorPath()) {
            urls.add(entry.toUri().toURL());
        }
        loader = new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
    }

    /** Whether a jar or a directory of the path declares a processor. */
    public static boolean anyIn(List<Path> path) {
        return path.stream().anyMatch(entry -> {
            if (!Files.isRegularFile(entry)) {
                return Files.exists(entry.resolve(SERVICE));
            }
            try (ZipFile jar = new ZipFile(entry.toFile())) {
                return jar.getEntry(SERVICE) != null;
            } catch (IOException leftToJavac) {
                return false;
            }
        });
    }

    /** {@code filesWritten} counts the files that processors have written in this run of javac. */
    Run start(IntSupplier filesWritten) {
        Run run = new Run();
        List<Processor> instances = new ArrayList<>();
        try {
            if (named.isEmpty()) {
                ServiceLoader.load(Processor.class, loader).forEach(instances::add);
            }
            for (String name : named) {
                instances.add(loader.loadClass(name)
                        .asSubclass(Processor.class)
                        .getConstructor()
                        .newInstance());
            }
        } catch (ServiceConfigurationError | ReflectiveOperationException | LinkageError | ClassCastException error) {
            throw new Failure(
                    "An annotation processor cannot be loaded: " + error,
                    "Check its name and version in the build file. If the project builds it, run that build once.");
        }
        instances.forEach(instance -> run.processors.add(new Observed(instance, filesWritten, run.crashes)));
        return run;
    }

    /** The processors of one run of javac, and what they did. */
    static final class Run {
        private final List<Observed> processors = new ArrayList<>();
        private final List<Diagnostic> crashes = new ArrayList<>();

        List<? extends Processor> processors() {
            return processors;
        }

        List<Diagnostic> crashes() {
            return crashes;
        }

        /** Whether a file with these words may have caused a processor to write a file. */
        boolean mayGenerateFrom(Words words) {
            return processors.stream()
                    .anyMatch(processor -> processor.hasWritten
                            && (processor.takesAll
                                    || processor.annotations.stream().anyMatch(words::has)));
        }
    }

    /** Notes what a processor is given and whether it writes files, and turns its exceptions into diagnostics. */
    private static final class Observed implements Processor {
        private final Processor processor;
        private final IntSupplier filesWritten;
        private final List<Diagnostic> crashes;
        private final Set<String> annotations = new HashSet<>();
        private boolean takesAll;
        private boolean hasWritten;
        private boolean hasCrashed;

        Observed(Processor processor, IntSupplier filesWritten, List<Diagnostic> crashes) {
            this.processor = processor;
            this.filesWritten = filesWritten;
            this.crashes = crashes;
        }

        @Override
        public void init(ProcessingEnvironment environment) {
            try {
                processor.init(environment);
            } catch (RuntimeException | Error crash) {
                report(crash);
            }
        }

        @Override
        @SuppressWarnings("DoNotClaimAnnotations") // The processor decides.
        public boolean process(Set<? extends TypeElement> present, RoundEnvironment round) {
            present.forEach(type -> annotations.add(type.getSimpleName().toString()));
            int before = filesWritten.getAsInt();
            try {
                return !hasCrashed && processor.process(present, round);
            } catch (RuntimeException | Error crash) {
                report(crash);
                return false;
            } finally {
                hasWritten |= filesWritten.getAsInt() > before;
            }
        }

        private void report(Throwable crash) {
            hasCrashed = true;
            crashes.add(Diagnostic.error(
                    "The annotation processor " + processor.getClass().getName() + " failed: " + crash
                            + (crash.getCause() == null ? "" : "\nCaused by " + crash.getCause()),
                    null,
                    "Check the code that it reads, and that its version supports JDK "
                            + Runtime.version().feature() + "."));
        }

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            Set<String> types = hasCrashed ? Set.of() : processor.getSupportedAnnotationTypes();
            takesAll = types.contains("*");
            return types;
        }

        @Override
        public Set<String> getSupportedOptions() {
            return hasCrashed ? Set.of() : processor.getSupportedOptions();
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public Iterable<? extends Completion> getCompletions(
                Element element, AnnotationMirror annotation, ExecutableElement member, String text) {
            return List.of();
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
