package dev.jyew.lsp.names;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Token;
import dev.jyew.expander.syntax.Tolerance;
import dev.jyew.lsp.workspace.SourceSet;
import dev.jyew.lsp.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Every place in a build that names one symbol. A method counts as one with all that it overrides or that override it.
 *
 * @param name the declared name. An accessor that a processor has added for a field counts as that field.
 * @param unclear the places with this spelling that javac cannot resolve
 * @param mayBeInTemplates whether a template has one of these places, or one that is unclear
 * @param isDeclaredHere whether the project's own sources declare all of it
 */
public record Usages(
        String name, List<Usage> found, List<Place> unclear, boolean mayBeInTemplates, boolean isDeclaredHere) {
    /** Files are analysed this many at a time, which bounds the memory that a search takes. */
    private static final int BATCH = 100;

    private static final Pattern EXTENDS_AND_IMPLEMENTS = Pattern.compile("\\bextends\\b[^{;]*\\bimplements\\b");

    /**
     * @param shorthandStart the offset of the brace if this is in the short form {@code {name}}, or else -1
     */
    public record Usage(Place place, Name.Role role, boolean isInTemplate, int shorthandStart) {}

    /** A place with the right spelling. Its keys, from {@link Declarations#keysOf}, tell whether it is the same symbol. */
    private record Candidate(Usage usage, Set<String> keys, String ownKey) {}

    /** The name must have an element. */
    public static Usages of(Workspace workspace, Analysis origin, Name name) {
        Element element = requireNonNull(name.element());
        List<String> words = origin.declarations().namesOf(element);
        Set<String> keys = new HashSet<>(origin.declarations().keysOf(element));
        List<Candidate> candidates = new ArrayList<>();
        List<Usage> unclear = new ArrayList<>();
        Consumer<Analysis> search = analysis -> collect(analysis, words, candidates, unclear);
        if (isLocal(element)) {
            search.accept(origin);
        } else {
            Predicate<String> hasWord = anyOf(words).asPredicate();
            forEachFile(
                    workspace,
                    words.get(0),
                    origin.source().file(),
                    text -> words.stream().anyMatch(text::contains) && hasWord.test(text),
                    search);
        }
        List<Set<String>> links = candidates.stream().map(Candidate::keys).collect(Collectors.toList());
        if (element.getKind() == ElementKind.METHOD
                && Declarations.componentOf(element).isEmpty()) {
            links.addAll(linksBySubclasses(workspace, origin.source().file(), words.get(0)));
        }
        addLinkedKeys(keys, links);
        List<Candidate> found =
                candidates.stream().filter(each -> keys.containsAll(each.keys)).toList();
        Set<String> declared = found.stream()
                .filter(each -> each.usage.role == Name.Role.DECLARATION)
                .map(Candidate::ownKey)
                .collect(Collectors.toSet());
        return new Usages(
                words.get(0),
                found.stream().map(Candidate::usage).distinct().toList(),
                unclear.stream().map(Usage::place).toList(),
                Stream.concat(found.stream().map(Candidate::usage), unclear.stream())
                        .anyMatch(Usage::isInTemplate),
                declared.containsAll(keys));
    }

    /** A class may inherit a method from its superclass as that of an interface, and then never names it. */
    private static List<Set<String>> linksBySubclasses(Workspace workspace, Path origin, String method) {
        List<Set<String>> links = new ArrayList<>();
        forEachFile(workspace, method, origin, EXTENDS_AND_IMPLEMENTS.asPredicate(), analysis -> {
            for (Name name : analysis.names()) {
                if (name.role() == Name.Role.DECLARATION && name.element() instanceof TypeElement type) {
                    links.addAll(analysis.declarations().keysJoinedBy(type, method));
                }
            }
        });
        return links;
    }

    /** Adds each set of keys that shares one, until there are no more. That follows overriding both ways. */
    private static void addLinkedKeys(Set<String> keys, List<Set<String>> links) {
        int known;
        do {
            known = keys.size();
            links.stream().filter(link -> !Collections.disjoint(link, keys)).forEach(keys::addAll);
        } while (keys.size() > known);
    }

    /** Whether only its own file can name the element. */
    private static boolean isLocal(Element element) {
        ElementKind kind = element.getKind();
        return !(kind.isClass() || kind.isInterface() || kind.isField() || element instanceof ExecutableElement)
                && Declarations.componentOf(element).isEmpty();
    }

    private static Pattern anyOf(List<String> words) {
        return Pattern.compile(words.stream()
                .map(Pattern::quote)
                .collect(Collectors.joining(
                        "|", "(?<!\\p{javaJavaIdentifierPart})(?:", ")(?!\\p{javaJavaIdentifierPart})")));
    }

    /** Splits files into the groups that are compiled together. */
    public static List<List<SourceText>> batchesOf(List<SourceText> sources) {
        return IntStream.iterate(0, start -> start < sources.size(), start -> start + BATCH)
                .mapToObj(start -> sources.subList(start, Math.min(sources.size(), start + BATCH)))
                .toList();
    }

    /** Analyses the files whose text passes the filter, in the modules that have the word. */
    private static void forEachFile(
            Workspace workspace, String word, Path origin, Predicate<String> filter, Consumer<Analysis> action) {
        for (SourceSet sourceSet : workspace.sourceSetsWith(word, origin)) {
            batchesOf(sourceSet.ownSources().stream()
                            .filter(source -> filter.test(source.text()))
                            .toList())
                    .forEach(batch ->
                            Analysis.of(sourceSet, batch, Tolerance.Caret.NONE).forEach(action));
        }
    }

    private static void collect(
            Analysis analysis, List<String> words, List<Candidate> candidates, List<Usage> unclear) {
        Stream.concat(analysis.names().stream(), analysis.mentions().stream())
                .filter(name -> words.contains(name.text()))
                .forEach(name -> {
                    Place place = new Place(analysis.source(), name.start(), name.end());
                    Element element = name.element();
                    if (element != null) {
                        int shorthand = analysis.tokenAt(Token.Kind.SHORTHAND, name.start() + 1)
                                .map(Token::start)
                                .filter(brace -> brace < name.start())
                                .orElse(-1);
                        candidates.add(new Candidate(
                                new Usage(place, name.role(), analysis.isInTemplate(name.start()), shorthand),
                                analysis.declarations().keysOf(element),
                                analysis.declarations().ownKeyOf(element)));
                    } else if (name.role() != Name.Role.MENTION) {
                        unclear.add(new Usage(place, name.role(), analysis.isInTemplate(name.start()), -1));
                    }
                });
        analysis.tokens(Token.Kind.SKIPPED)
                .filter(token -> anyOf(words).matcher(analysis.textOf(token)).find())
                .forEach(token -> unclear.add(
                        new Usage(new Place(analysis.source(), token.start(), token.end()), Name.Role.USE, true, -1)));
    }
}
