package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Html;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** As {@link Snippet}, with the annotations of Spring, Jakarta REST and Jakarta Validation. */
final class DataSnippet {
    static final String IMPORTS = Snippet.IMPORTS
            + " import static dev.jyew.data.Queries.*; import static dev.jyew.form.Forms.*; import dev.jyew.data.*; import dev.jyew.form.*;"
            + " import jakarta.validation.Valid; import jakarta.validation.constraints.*; import org.springframework.http.ResponseEntity;"
            + " import org.springframework.web.bind.annotation.*; import org.springframework.web.service.annotation.*;"
            + " import org.springframework.web.multipart.MultipartFile; import jakarta.ws.rs.*;";

    private static final Javac JAVAC = new Javac(
            Snippet.classPathWith(
                    jakarta.validation.Valid.class,
                    org.hibernate.validator.constraints.Length.class,
                    org.springframework.http.ResponseEntity.class,
                    org.springframework.core.io.Resource.class,
                    DataSnippet.class,
                    jakarta.ws.rs.GET.class),
            CompilerSettings.DEFAULT);

    private DataSnippet() {}

    /** A component called App, whose template starts on line 2, and whose declarations on the second line after that. */
    static String app(String statements, String markup, String declarations) {
        return Snippet.app(statements, markup, declarations).replace(Snippet.IMPORTS, IMPORTS);
    }

    static Javac.Result compile(String source) {
        return Snippet.compile(JAVAC, source);
    }

    /** Compiles App against the class files of Types, which has these declarations. */
    static Map<String, byte[]> compileApart(String types, String source) {
        Map<String, byte[]> classes =
                new HashMap<>(classesOf("Types.java", IMPORTS + " public class Types { " + types + " }", Map.of()));
        classes.putAll(classesOf("App.java", source, classes));
        return classes;
    }

    private static Map<String, byte[]> classesOf(String file, String source, Map<String, byte[]> others) {
        Path path = Snippet.BASE.resolve(file);
        Javac.Result result = JAVAC.compile(List.of(new SourceText(path, source)), others, false);
        assertThat(new Failure(result.diagnostics()).render(Snippet.BASE)).isEmpty();
        return result.classes().get(path);
    }

    static Html load(String statements, String markup, String declarations) {
        return Snippet.load(compile(app(statements, markup, declarations)));
    }

    /** The value of a public static field of App. */
    static <T> T constant(Html app, String name, Class<T> type) {
        try {
            return type.cast(app.getClass().getField(name).get(null));
        } catch (ReflectiveOperationException error) {
            throw new LinkageError(name, error);
        }
    }

    /** Each diagnostic as its line and its message. */
    static List<String> lines(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> each.span().line() + ": " + each.message())
                .toList();
    }
}
