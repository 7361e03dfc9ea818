package dev.jyew.compiler.live;

import dev.jyew.compiler.internals.Internals;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.teavm.ClassPath;
import dev.jyew.expander.framework.FrameworkNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;

/** Writes the {@link ClassArchive} of {@link CommonCode} while jyew is built. The argument is the directory of jyew's classes. */
public final class ArchiveMaker {
    private ArchiveMaker() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0], ArchiveMaker.class.getPackageName().split("\\."))
                .resolve(ClassArchive.RESOURCE);
        Path framework = ClassPath.locationOf(FrameworkNames.MARKUP.replace('.', '/'));
        // No archived class depends on the locale.
        Options options = new Options(Mode.HOT, Target.WASM, false, "en-US");
        try (ClassPath classPath = new ClassPath(List.of(framework));
                OutputStream out = Files.newOutputStream(file)) {
            FrontEnd classes = new FrontEnd(classPath, options, LiveEntry.alone());
            ClassArchive archive = new ClassArchive(classes.parsed.references);
            List<ClassHolder> transformed = new ArrayList<>();
            classes.vm.add((ClassHolderTransformer) (type, context) -> {
                transformed.add(type);
                // Transforming a class with scripts also tells the generator of them.
                if (type.getMethods().stream()
                        .allMatch(method -> method.getAnnotations().get(JSBody.class.getName()) == null)) {
                    archive.add(type);
                }
            });
            OpenProgram program = new OpenProgram(classes, options);
            for (CommonCode code : CommonCode.values()) {
                program.compileAhead(code, () -> {});
            }
            // An archived class is not transformed again, so it needs those that were generated for it, used or not.
            Internals.generatedClasses(classes.analyzer).forEach(classes::get);
            // This ends the build if transforming has found a problem, which the archive would hide.
            transformed.forEach(type -> type.getMethods()
                    .forEach(method -> Internals.reportProblems(classes.analyzer, method.getReference())));
            classes.newProblems(null);
            archive.remove(LiveEntry.NAME);
            archive.writeTo(out);
        }
    }
}
