package dev.jyew.expander.expand;

import com.sun.source.tree.*;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a {@link Caveat} is about in javac's tree of a file. */
final class DeclarationFinder extends TreeScanner<@Nullable Void, @Nullable Void> {
    private record Declaration(Tree tree, ModifiersTree modifiers) {}

    private final Caveat caveat;
    private final List<Declaration> found = new ArrayList<>();

    private DeclarationFinder(Caveat caveat) {
        this.caveat = caveat;
    }

    /** Returns the annotation, or else the declaration. */
    static Optional<Tree> find(CompilationUnitTree unit, Caveat caveat) {
        DeclarationFinder finder = new DeclarationFinder(caveat);
        finder.scan(unit, null);
        Stream<Tree> annotations = finder.found.stream()
                .<AnnotationTree>flatMap(declaration -> declaration.modifiers.getAnnotations().stream())
                .filter(each -> ("." + each.getAnnotationType()).endsWith("." + caveat.annotation()))
                .map(Tree.class::cast);
        return Stream.concat(annotations, finder.found.stream().map(Declaration::tree))
                .findFirst();
    }

    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        if (type.getSimpleName().contentEquals(caveat.type().replaceAll(".*[.$]\\d*", ""))) {
            if (caveat.member().isEmpty()) {
                found.add(new Declaration(type, type.getModifiers()));
            }
            type.getMembers().forEach(this::addIfNamed);
        }
        return super.visitClass(type, null);
    }

    private void addIfNamed(Tree member) {
        if (member instanceof VariableTree variable && variable.getName().contentEquals(caveat.member())) {
            found.add(new Declaration(variable, variable.getModifiers()));
        } else if (member instanceof MethodTree method) {
            if (method.getName().contentEquals(caveat.member())) {
                found.add(new Declaration(method, method.getModifiers()));
            }
            method.getParameters().stream()
                    .filter(parameter ->
                            !parameter.getModifiers().getAnnotations().isEmpty())
                    .forEach(this::addIfNamed);
        }
    }
}
