package dev.jyew.lsp.names;

import static java.util.Objects.requireNonNull;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTreePathScanner;
import com.sun.source.util.DocTrees;
import com.sun.source.util.TreePath;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.javac.TypedFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the names in a file's Javadoc, and in the text of {@code @At} and {@code @Default}. */
final class Mentions {
    private static final Pattern ANNOTATION =
            Pattern.compile("@(?:[\\w.]+\\.)?(At|Default)\\(\\s*\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");
    private static final Pattern ROUTE_PARAMETER = Pattern.compile("\\{(\\p{javaJavaIdentifierPart}+)");
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

    private final TypedFile file;
    private final DocTrees trees;
    private final List<Name> names = new ArrayList<>();

    private Mentions(TypedFile file) {
        this.file = file;
        trees = DocTrees.instance(file.task());
    }

    /** {@code javaNames} are sorted by their starts. */
    static List<Name> of(TypedFile file, List<Name> javaNames) {
        Mentions mentions = new Mentions(file);
        List<Name> declarations = javaNames.stream()
                .filter(name -> name.role() == Name.Role.DECLARATION)
                .toList();
        declarations.forEach(name -> mentions.inJavadoc(requireNonNull(name.path())));
        ANNOTATION
                .matcher(file.source().text())
                .results()
                .forEach(annotation -> declarations.stream()
                        .filter(name -> name.start() > annotation.end())
                        .findFirst()
                        .map(Name::element)
                        .ifPresent(annotated -> mentions.inAnnotation(annotation, annotated)));
        return mentions.names;
    }

    private void inAnnotation(MatchResult annotation, Element annotated) {
        String text = annotation.group(2);
        int start = annotation.start(2);
        if (annotation.group(1).equals("At")) {
            ROUTE_PARAMETER
                    .matcher(text)
                    .results()
                    .forEach(parameter -> addField(annotated, parameter.group(1), start + parameter.start(1)));
            return;
        }
        Element owner = valueTypeOf(annotated.asType());
        for (MatchResult word : WORD.matcher(text).results().toList()) {
            TypeElement type = file.task().getElements().getTypeElement(text.substring(0, word.end()));
            if (type != null) {
                names.add(new Name(word.group(), start + word.start(), Name.Role.MENTION, type, null));
            } else if (owner != null) {
                owner.getEnclosedElements().stream()
                        .filter(member -> member.getSimpleName().contentEquals(word.group())
                                && member.getModifiers().contains(Modifier.STATIC))
                        .limit(1)
                        .forEach(member -> names.add(
                                new Name(word.group(), start + word.start(), Name.Role.MENTION, member, null)));
            }
            owner = type;
        }
    }

    /** The enum whose constants a default may name without their type. */
    private static @Nullable Element valueTypeOf(TypeMirror type) {
        if (!(type instanceof DeclaredType declared)) {
            return null;
        }
        return TypeScope.is(type, "java.util.Optional")
                        && !declared.getTypeArguments().isEmpty()
                ? valueTypeOf(declared.getTypeArguments().get(0))
                : declared.asElement().getKind() == ElementKind.ENUM ? declared.asElement() : null;
    }

    private void addField(Element owner, String name, int start) {
        // An interface of nested routes has the accessor alone.
        owner.getEnclosedElements().stream()
                .filter(member -> member.getSimpleName().contentEquals(name)
                        && (member.getKind() == ElementKind.FIELD
                                || (owner.getKind().isInterface()
                                        && member instanceof ExecutableElement method
                                        && method.getParameters().isEmpty())))
                .forEach(field -> names.add(new Name(name, start, Name.Role.MENTION, field, null)));
    }

    /** {@code list} is the part in brackets of a link such as {@code #price(Tea)}. */
    private void addParameterTypes(ExecutableElement method, String list, int start) {
        Set<Element> types = new HashSet<>();
        for (Element parameter : method.getParameters()) {
            TypeMirror type = parameter.asType();
            while (type instanceof ArrayType array) {
                type = array.getComponentType();
            }
            for (Element each = file.task().getTypes().asElement(type);
                    each instanceof TypeElement;
                    each = each.getEnclosingElement()) {
                types.add(each);
            }
        }
        WORD.matcher(list)
                .results()
                .forEach(word -> types.stream()
                        .filter(type -> type.getSimpleName().contentEquals(word.group()))
                        .forEach(type -> names.add(
                                new Name(word.group(), start + word.start(), Name.Role.MENTION, type, null))));
    }

    private void inJavadoc(TreePath declaration) {
        DocCommentTree comment = trees.getDocCommentTree(declaration);
        if (comment == null) {
            return;
        }
        new DocTreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitReference(ReferenceTree reference, @Nullable Void unused) {
                Element element = trees.getElement(getCurrentPath());
                String path = reference.getSignature().replaceAll("\\(.*", "");
                if (element instanceof ExecutableElement method) {
                    offsetOf(reference)
                            .ifPresent(start -> addParameterTypes(
                                    method, reference.getSignature().substring(path.length()), start + path.length()));
                }
                List<MatchResult> words = WORD.matcher(path).results().toList();
                for (int i = words.size() - 1; i >= 0 && element != null; i--) {
                    MatchResult word = words.get(i);
                    if (element.getSimpleName().contentEquals(word.group())) {
                        Element named = element;
                        offsetOf(reference)
                                .ifPresent(start -> names.add(
                                        new Name(word.group(), start + word.start(), Name.Role.MENTION, named, null)));
                    }
                    element = element.getEnclosingElement();
                }
                return null;
            }

            @Override
            public @Nullable Void visitParam(ParamTree parameter, @Nullable Void unused) {
                String name = parameter.getName().getName().toString();
                Element owner = trees.getElement(declaration);
                offsetOf(parameter.getName()).ifPresent(start -> {
                    if (owner instanceof TypeElement && !parameter.isTypeParameter()) {
                        addField(owner, name, start);
                    } else {
                        names.add(new Name(
                                name,
                                start,
                                Name.Role.MENTION,
                                trees.getElement(new DocTreePath(getCurrentPath(), parameter.getName())),
                                null));
                    }
                });
                return super.visitParam(parameter, null);
            }

            private OptionalInt offsetOf(DocTree tree) {
                return file.expansion()
                        .sourceOffset((int) trees.getSourcePositions().getStartPosition(file.unit(), comment, tree));
            }
        }.scan(new DocTreePath(declaration, comment), null);
    }
}
