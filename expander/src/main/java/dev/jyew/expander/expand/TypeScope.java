package dev.jyew.expander.expand;

import com.sun.source.tree.*;
import com.sun.source.util.*;
import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import org.jspecify.annotations.Nullable;

/**
 * Resolves type names as javac would at one place in a file. The file's classes are entered but not attributed, so
 * this is quick, and only happens for files that name a component or a codec.
 */
public final class TypeScope {
    /** Where a type that is not imported most likely is. */
    public static final List<String> USUAL_PACKAGES = List.of(
            "dev.jyew",
            "dev.jyew.events",
            "dev.jyew.services",
            "dev.jyew.format",
            "dev.jyew.router",
            "dev.jyew.agent",
            "dev.jyew.data",
            "dev.jyew.form",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "java.time",
            "java.time.format",
            "java.time.temporal",
            "java.math",
            "java.text");

    private final JavacTask task;
    private final Supplier<List<String>> otherPackages;
    private final Function<String, Optional<byte[]>> classFiles;
    private final TreePath place;

    public TypeScope(Symbols symbols, TreePath place) {
        task = symbols.task();
        otherPackages = symbols.packages();
        classFiles = symbols.classFiles();
        this.place = place;
    }

    Types types() {
        return task.getTypes();
    }

    public static boolean is(TypeMirror type, String qualifiedName) {
        return type instanceof DeclaredType declared
                && ((TypeElement) declared.asElement()).getQualifiedName().contentEquals(qualifiedName);
    }

    /** A type and then its supertypes, whose members and annotations it inherits. The JDK's supertypes are left out. */
    static List<TypeElement> lineage(TypeElement type) {
        List<TypeElement> all = new ArrayList<>(List.of(type));
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .filter(parent -> parent instanceof DeclaredType
                        && !TypeNames.qualified(parent).startsWith("java."))
                .flatMap(parent -> lineage((TypeElement) ((DeclaredType) parent).asElement()).stream())
                .filter(parent -> !all.contains(parent))
                .forEach(all::add);
        return all;
    }

    /** A type as people write it, without packages. */
    public static String shortName(TypeMirror type) {
        return TypeNames.of(type)
                .replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "")
                .replace(",", ", ");
    }

    /** Whether the text of a {@code @Default} for a string is Java, and not the string itself. */
    boolean isExpression(String text) {
        Matcher qualified = Pattern.compile("([\\w.]+)\\.\\w+(\\(.*)?").matcher(text);
        return text.startsWith("\"")
                || text.equals("null")
                || (qualified.matches() && find(qualified.group(1)) != null);
    }

    /**
     * Turns the text of a {@code @Default} into Java, by qualifying a bare constant if the type is an enum or an
     * Optional of one.
     */
    static String qualifyConstant(TypeMirror type, String text) {
        if (!(type instanceof DeclaredType declared)) {
            return text;
        } else if (is(type, "java.util.Optional")
                && !declared.getTypeArguments().isEmpty()) {
            return qualifyConstant(declared.getTypeArguments().get(0), text);
        }
        return declared.asElement().getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(constant ->
                        ((TypeElement) declared.asElement()).getQualifiedName() + "." + constant.getSimpleName())
                .filter(name -> name.endsWith("." + text))
                .findFirst()
                .orElse(text);
    }

    /** Returns the named supertype of a type, with its type arguments filled in. */
    Optional<DeclaredType> supertype(TypeMirror type, String qualifiedName) {
        if (!(type instanceof DeclaredType declared)) {
            return Optional.empty();
        }
        return is(type, qualifiedName)
                ? Optional.of(declared)
                : types().directSupertypes(type).stream()
                        .flatMap(parent -> supertype(parent, qualifiedName).stream())
                        .findFirst();
    }

    /** Returns the direct subtypes of a sealed type, with their type arguments inferred from the sealed type's. */
    List<DeclaredType> permitted(DeclaredType sealed) {
        TypeElement parent = (TypeElement) sealed.asElement();
        List<DeclaredType> subtypes = new ArrayList<>();
        for (TypeMirror permitted : parent.getPermittedSubclasses()) {
            TypeElement element = (TypeElement) types().asElement(permitted);
            List<? extends TypeMirror> passed = supertype(
                            element.asType(), parent.getQualifiedName().toString())
                    .map(DeclaredType::getTypeArguments)
                    .orElse(List.of());
            TypeMirror[] arguments = element.getTypeParameters().stream()
                    .map(Element::asType)
                    .map(variable -> passed.contains(variable)
                            ? sealed.getTypeArguments().get(passed.indexOf(variable))
                            : variable)
                    .toArray(TypeMirror[]::new);
            DeclaredType subtype = types().getDeclaredType(element, arguments);
            if (types().isSubtype(subtype, sealed)) {
                subtypes.add(subtype);
            }
        }
        return subtypes;
    }

    /** The type of a field, or of a method's result, with the type arguments of its owner filled in. */
    TypeMirror valueType(DeclaredType owner, Element member) {
        TypeMirror type = types().asMemberOf(owner, member);
        return type instanceof ExecutableType method ? method.getReturnType() : type;
    }

    /** As {@link #valueType}. A component that repeats a name has no accessor, and javac reports it later. */
    TypeMirror componentType(DeclaredType record, RecordComponentElement component) {
        return component.getAccessor() == null ? component.asType() : valueType(record, component.getAccessor());
    }

    List<TypeMirror> parameterTypes(DeclaredType owner, ExecutableElement method) {
        return List.copyOf(((ExecutableType) types().asMemberOf(owner, method)).getParameterTypes());
    }

    String binaryName(TypeElement type) {
        return task.getElements().getBinaryName(type).toString();
    }

    /** Whether a type is being compiled now. Of any other, javac knows only what it reads from the class file. */
    boolean hasSource(TypeElement type) {
        return Trees.instance(task).getTree(type) != null;
    }

    Optional<byte[]> classFileOf(TypeElement type) {
        return classFiles.apply(binaryName(type));
    }

    /** A type's methods, with those that it inherits and does not override. */
    List<ExecutableElement> methodsOf(TypeElement type) {
        List<ExecutableElement> all = declaredMethods(type).toList();
        return all.stream()
                .filter(method ->
                        all.stream().noneMatch(other -> task.getElements().overrides(other, method, type)))
                .toList();
    }

    Stream<ExecutableElement> overriddenBy(ExecutableElement method, TypeElement type) {
        return declaredMethods(type).filter(other -> task.getElements().overrides(method, other, type));
    }

    private static Stream<ExecutableElement> declaredMethods(TypeElement type) {
        return lineage(type).stream().flatMap(each -> ElementFilter.methodsIn(each.getEnclosedElements()).stream());
    }

    /** Whether code at this place may use a member. It leaves out the access that a subclass has. */
    public boolean canAccess(Element member) {
        Element outermost = member;
        while (outermost.getEnclosingElement() != null
                && !(outermost.getEnclosingElement() instanceof PackageElement)) {
            outermost = outermost.getEnclosingElement();
        }
        return member.getModifiers().contains(Modifier.PRIVATE)
                ? declaredAround().contains(outermost)
                : member.getModifiers().contains(Modifier.PUBLIC)
                        || task.getElements()
                                .getPackageOf(member)
                                .getQualifiedName()
                                .contentEquals(ownPackage());
    }

    public boolean isSubtype(TypeElement type, String qualifiedName) {
        TypeElement parent = task.getElements().getTypeElement(qualifiedName);
        return parent != null && types().isSubtype(types().erasure(type.asType()), types().erasure(parent.asType()));
    }

    /** As {@link #isSubtype}, for any type. It is false for a primitive, an array or a type variable. */
    boolean isInstanceOf(TypeMirror type, String qualifiedName) {
        return type instanceof DeclaredType declared && isSubtype((TypeElement) declared.asElement(), qualifiedName);
    }

    /** The type that a simple or a qualified name means here. */
    public @Nullable TypeElement find(String name) {
        // Always look up some class, since that makes javac enter the sources' symbols, which the code below needs.
        TypeElement qualified = task.getElements().getTypeElement(name.contains(".") ? name : "java.lang.Object");
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            TypeElement local = declaredAround().stream()
                    .filter(type -> type.getSimpleName().contentEquals(name))
                    .findFirst()
                    .orElse(null);
            return local != null ? local : imported(name);
        }
        TypeElement outer = find(name.substring(0, dot));
        return outer == null ? qualified : member(outer, name.substring(dot + 1));
    }

    private @Nullable TypeElement member(TypeElement outer, String name) {
        return memberTypes(outer).stream()
                .filter(type -> type.getSimpleName().contentEquals(name))
                .findFirst()
                .orElse(null);
    }

    private List<TypeElement> memberTypes(TypeElement outer) {
        List<TypeElement> members = new ArrayList<>(ElementFilter.typesIn(outer.getEnclosedElements()));
        for (TypeMirror parent : types().directSupertypes(outer.asType())) {
            if (parent.getKind() == TypeKind.DECLARED) {
                members.addAll(memberTypes((TypeElement) types().asElement(parent)));
            }
        }
        return members;
    }

    /** The local, enclosing and member types that are in scope, nearest first. */
    private List<TypeElement> declaredAround() {
        Trees trees = Trees.instance(task);
        List<TypeElement> found = new ArrayList<>();
        for (TreePath path = place; path != null; path = path.getParentPath()) {
            if (path.getLeaf() instanceof BlockTree block) {
                for (StatementTree statement : block.getStatements()) {
                    if (statement instanceof ClassTree
                            && trees.getElement(new TreePath(path, statement)) instanceof TypeElement local) {
                        found.add(local);
                    }
                }
            } else if (path.getLeaf() instanceof ClassTree && trees.getElement(path) instanceof TypeElement around) {
                found.addAll(memberTypes(around));
                found.add(around);
            }
        }
        return found;
    }

    private @Nullable TypeElement imported(String name) {
        List<String> imports = place.getCompilationUnit().getImports().stream()
                .map(each -> each.getQualifiedIdentifier().toString())
                .toList();
        return Stream.of(
                        imports.stream().filter(each -> each.endsWith("." + name)),
                        Stream.of(ownPackage().isEmpty() ? name : ownPackage() + "." + name),
                        imports.stream().filter(each -> each.endsWith(".*")).map(each -> each.replace("*", name)),
                        Stream.of("java.lang." + name))
                .flatMap(Function.identity())
                .map(task.getElements()::getTypeElement)
                .filter(type -> type != null && isVisible(type))
                .findFirst()
                .orElse(null);
    }

    private String ownPackage() {
        return Objects.toString(place.getCompilationUnit().getPackageName(), "");
    }

    private boolean isVisible(TypeElement type) {
        return type.getModifiers().contains(Modifier.PUBLIC)
                || task.getElements().getPackageOf(type).getQualifiedName().contentEquals(ownPackage());
    }

    /** The type that a tree names, or null if part of it is unknown. */
    @Nullable
    TypeMirror resolve(Tree tree) {
        if (tree instanceof PrimitiveTypeTree primitive
                && primitive.getPrimitiveTypeKind().isPrimitive()) {
            return types().getPrimitiveType(primitive.getPrimitiveTypeKind());
        } else if (tree instanceof AnnotatedTypeTree annotated) {
            return resolve(annotated.getUnderlyingType());
        } else if (tree instanceof ArrayTypeTree array) {
            TypeMirror element = resolve(array.getType());
            return element == null ? null : types().getArrayType(element);
        } else if (tree instanceof ParameterizedTypeTree generic) {
            TypeElement type = find(generic.getType().toString());
            TypeMirror[] arguments = generic.getTypeArguments().stream()
                    .map(this::resolve)
                    .filter(each -> each != null && !each.getKind().isPrimitive())
                    .toArray(TypeMirror[]::new);
            return type == null || arguments.length != type.getTypeParameters().size()
                    ? null
                    : types().getDeclaredType(type, arguments);
        }
        return resolve(tree.toString());
    }

    @Nullable
    TypeMirror resolve(String name) {
        if (name.endsWith("[]")) {
            TypeMirror item = resolve(name.substring(0, name.length() - 2));
            return item == null ? null : types().getArrayType(item);
        } else if (name.matches("boolean|char|byte|short|int|long|float|double")) {
            return types().getPrimitiveType(TypeKind.valueOf(name.toUpperCase(Locale.ROOT)));
        }
        TypeElement type = find(name);
        return type == null ? null : types().erasure(type.asType());
    }

    /** What to do about a type name that is not in scope: the import that it needs, or the name that was meant. */
    public Hint hintFor(String name, Hint otherwise) {
        Set<String> packages = new LinkedHashSet<>(List.of(ownPackage()));
        otherPackages.get().stream()
                .filter(each -> !each.startsWith("org.teavm"))
                .forEach(packages::add);
        packages.addAll(USUAL_PACKAGES);
        List<String> known = new ArrayList<>(declaredAround().stream()
                .map(type -> type.getSimpleName().toString())
                .toList());
        place.getCompilationUnit()
                .getImports()
                .forEach(each ->
                        known.add(each.getQualifiedIdentifier().toString().replaceAll(".*\\.", "")));
        for (String packageName : packages) {
            TypeElement type =
                    task.getElements().getTypeElement(packageName.isEmpty() ? name : packageName + "." + name);
            if (type != null && isVisible(type)) {
                return Hint.importing(type.getQualifiedName().toString());
            }
        }
        for (String packageName : List.of(ownPackage(), "dev.jyew", "java.util", "java.lang")) {
            PackageElement found = task.getElements().getPackageElement(packageName);
            for (TypeElement type : ElementFilter.typesIn(found == null ? List.of() : found.getEnclosedElements())) {
                TypeElement nested = packageName.equals(ownPackage()) ? member(type, name) : null;
                if (nested != null && !packageName.isEmpty()) {
                    return Hint.importing(nested.getQualifiedName().toString());
                } else if (isVisible(type) && !type.getSimpleName().toString().contains("$")) {
                    known.add(type.getSimpleName().toString());
                }
            }
        }
        return Spelling.closest(name, known).map(Spelling::didYouMean).orElse(otherwise);
    }
}
