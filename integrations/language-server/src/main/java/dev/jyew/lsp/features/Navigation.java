package dev.jyew.lsp.features;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jyew.expander.lower.Events;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Token;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.Declarations;
import dev.jyew.lsp.names.LibrarySources;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.names.Place;
import dev.jyew.lsp.names.Signatures;
import dev.jyew.lsp.workspace.Positions;
import dev.jyew.lsp.workspace.Uris;
import dev.jyew.lsp.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Hover, go to definition, and references. The first two keep quiet outside templates, where the editor has its own. */
public record Navigation(Workspace workspace, Uris uris, LibrarySources libraries) {
    private static final Pattern LISTENER = Pattern.compile("on([a-z]+)(?::\\w+)?");

    public Optional<Hover> hover(SourceText source, int offset) {
        return inTemplate(source, offset)
                .flatMap(analysis -> analysis.nameAt(offset)
                        .filter(name -> name.element() != null)
                        .map(name -> hover(source, name.start(), name.end(), describe(analysis, name)))
                        .or(() -> analysis.tokenAt(Token.Kind.ATTRIBUTE, offset)
                                .flatMap(attribute -> describeListener(analysis.textOf(attribute))
                                        .map(text -> hover(source, attribute.start(), attribute.end(), text)))));
    }

    private static Hover hover(SourceText source, int start, int end, String markdown) {
        return new Hover(new MarkupContent(MarkupKind.MARKDOWN, markdown), Positions.rangeOf(source, start, end));
    }

    private String describe(Analysis analysis, Name name) {
        Element element = requireNonNull(name.element());
        TreePath path = name.path();
        TypeMirror used = path == null || element instanceof TypeElement
                ? null
                : Trees.instance(analysis.file().task()).getTypeMirror(path);
        boolean fits = used != null
                && used.getKind() != TypeKind.ERROR
                && (used instanceof ExecutableType) == (element instanceof ExecutableElement);
        String javadoc = javadocOf(element, analysis)
                .map(JavadocText::toMarkdown)
                .or(() -> Declarations.componentOf(element)
                        .flatMap(component -> javadocOf(requireNonNull(component.getEnclosingElement()), analysis))
                        .flatMap(ofRecord -> JavadocText.parameter(ofRecord, name.text())))
                .orElse("");
        return ("```java\n" + Signatures.of(element, fits ? requireNonNull(used) : element.asType()) + "\n```\n\n"
                        + javadoc)
                .strip();
    }

    private Optional<String> javadocOf(Element element, Analysis analysis) {
        return analysis.declarations().placeOf(element).isPresent()
                ? Optional.ofNullable(analysis.file().task().getElements().getDocComment(element))
                : libraries.find(element, analysis).map(LibrarySources.Found::javadoc);
    }

    private static Optional<String> describeListener(String attribute) {
        Matcher listener = LISTENER.matcher(attribute);
        return listener.matches() && Events.isKnown(listener.group(1))
                ? Optional.of("Listens to `" + listener.group(1) + "`. It takes a `Runnable` or a `Consumer<"
                        + Events.typeOf(listener.group(1)) + ">`.")
                : Optional.empty();
    }

    /** The short form {@code {name}} has two definitions: the variable and the prop. */
    public List<Location> definitions(SourceText source, int offset) {
        return inTemplate(source, offset).stream()
                .flatMap(analysis -> analysis.names().stream()
                        .filter(name -> name.touches(offset))
                        .flatMap(name -> Stream.ofNullable(name.element()))
                        .flatMap(element -> definitionOf(element, analysis).stream()))
                .map(this::locationOf)
                .distinct()
                .toList();
    }

    private Optional<Place> definitionOf(Element element, Analysis analysis) {
        Optional<Place> own = analysis.declarations().placeOf(element);
        if (own.isPresent()) {
            return own;
        }
        Optional<Place> ofLibrary = libraries.find(element, analysis).map(LibrarySources.Found::place);
        ofLibrary.ifPresent(place -> LibrarySources.extract(place.source()));
        // Any other member that javac or a processor has added leads to its class.
        return ofLibrary.or(() -> element.getEnclosingElement() instanceof TypeElement owner
                ? analysis.declarations().placeOf(owner)
                : Optional.empty());
    }

    public List<Location> references(SourceText source, int offset, boolean withDeclarations) {
        return Target.at(workspace, source, offset).stream()
                .flatMap(target -> target.usages().found().stream())
                .filter(usage -> withDeclarations || usage.role() != Name.Role.DECLARATION)
                .map(usage -> locationOf(usage.place()))
                .distinct()
                .toList();
    }

    private Optional<Analysis> inTemplate(SourceText source, int offset) {
        return Analysis.ofTemplates(workspace, source).filter(analysis -> analysis.isInTemplate(offset));
    }

    private Location locationOf(Place place) {
        return new Location(
                uris.uriOf(place.source().file()), Positions.rangeOf(place.source(), place.start(), place.end()));
    }
}
