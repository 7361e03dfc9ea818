package dev.jyew.lsp.completion;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.ComponentCall;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.lower.Events;
import dev.jyew.expander.syntax.MarkupNode;
import dev.jyew.expander.syntax.Token;
import dev.jyew.lsp.completion.Items.Rank;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.Signatures;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;

/** Completes what is not Java: tags, attributes and their values, directives, and the properties of CSS. */
record MarkupCompletion(Analysis analysis, TypeScope scope, Items items) {
    /** javac has to read each component that is offered. With more, the editor asks again as the name grows. */
    private static final int MAX_COMPONENTS = 30;

    private static final Map<String, String> DIRECTIVES = Map.of(
            "@if", "@if ($1) {\n\t$0\n}",
            "@else", "@else {\n\t$0\n}",
            "@for", "@for (var $1 : $2) {\n\t$0\n}",
            "@switch", "@switch ($1) {\n\t$0\n}",
            "@case", "@case $1 -> { $0 }",
            "@default", "@default -> { $0 }",
            "@var", "@var $1 = $2;");

    void directives() {
        items.startAtRunOf(Character::isLetter);
        String before = items.before();
        // As in the parser, an @ after a letter or a digit is text.
        if (before.endsWith("@") && !Character.isLetterOrDigit(before.charAt(before.length() - 2))) {
            items.startAt(before.length() - 1);
            new TreeMap<>(DIRECTIVES)
                    .forEach((name, snippet) -> items.add(name, CompletionItemKind.Keyword, Rank.USUAL, snippet));
        }
    }

    void tags(Token tag) {
        items.startAt(tag.start());
        Vocabulary.tags().forEach(name -> items.add(name, CompletionItemKind.Property, Rank.USUAL));
        int htmlTags = items.list().getItems().size();
        String typed = items.prefix().replaceAll(".*\\.", "").toLowerCase(Locale.ROOT);
        boolean isBare = attributeNamesOf(tag.start()).isEmpty();
        Stream.concat(
                        analysis.sourceSet().compiler().stubs().stream().flatMap(stub -> stub.implementers().stream()),
                        analysis.sourceSet().libraryTypes().ofComponentLibraries().stream())
                .filter(name -> name.substring(name.lastIndexOf('.') + 1)
                        .toLowerCase(Locale.ROOT)
                        .contains(typed))
                .distinct()
                .sorted(Comparator.comparing((String name) ->
                                !name.regionMatches(true, name.lastIndexOf('.') + 1, typed, 0, typed.length()))
                        .thenComparingInt(name -> name.length() - name.lastIndexOf('.')))
                .map(scope::find)
                .filter(type ->
                        type != null && ComponentCall.isComponent(type, scope) && Items.isAccessible(type, scope))
                .limit(MAX_COMPONENTS)
                .forEach(type ->
                        items.addType(requireNonNull(type), scope, Rank.FIRST, isBare ? requiredProps(type) : ""));
        if (items.list().getItems().size() - htmlTags == MAX_COMPONENTS) {
            items.markIncomplete();
        }
    }

    private static String requiredProps(TypeElement component) {
        StringBuilder snippet = new StringBuilder();
        int tabStop = 1;
        for (RecordComponentElement prop : component.getRecordComponents()) {
            if (ComponentCall.isRequired(prop) && tabStop <= 9) {
                snippet.append(' ')
                        .append(Items.escape(prop.getSimpleName().toString()))
                        .append("={$")
                        .append(tabStop++)
                        .append('}');
            }
        }
        return snippet.toString();
    }

    void endTag(Token endTag) {
        items.startAt(endTag.start());
        nameOf(Token.Kind.TAG, endTag.owner())
                .ifPresent(name -> items.add(
                        name,
                        CompletionItemKind.Property,
                        Rank.FIRST,
                        name + (items.isFollowedBy("[\\w.-]*\\s*>") ? "" : ">")));
    }

    void attributes(Token attribute) {
        items.startAt(attribute.start());
        String tag = nameOf(Token.Kind.TAG, attribute.owner()).orElse("");
        Set<String> taken = attributeNamesOf(attribute.owner());
        boolean takesHtml = !MarkupNode.Element.isComponentName(tag);
        TypeElement component = takesHtml ? null : scope.find(tag);
        for (RecordComponentElement prop :
                component == null ? List.<RecordComponentElement>of() : component.getRecordComponents()) {
            String name = prop.getSimpleName().toString();
            if (ComponentCall.collectsAttributes(prop)) {
                takesHtml = true;
            } else {
                addAttribute(
                                name,
                                prop.asType().getKind() == TypeKind.BOOLEAN ? "" : "={$1}",
                                CompletionItemKind.Field,
                                ComponentCall.isRequired(prop) ? Rank.FIRST : Rank.USUAL,
                                taken)
                        .ifPresent(item -> {
                            item.setDetail(Signatures.of(prop, prop.asType()));
                            Items.describe(item, "", Signatures.typeName(prop.asType()));
                        });
            }
        }
        addAttribute("key", "={$1}", CompletionItemKind.Keyword, Rank.LATER, taken);
        if (takesHtml) {
            Vocabulary.attributesOf(tag)
                    .forEach(each -> addAttribute(
                            each.name(),
                            each.value(),
                            CompletionItemKind.Property,
                            each.isGlobal() ? Rank.LATER : Rank.USUAL,
                            taken));
            Events.attributeNames()
                    .forEach(name -> addAttribute(name, "={$1}", CompletionItemKind.Event, Rank.LAST, taken)
                            .ifPresent(item -> Items.describe(item, "", Events.typeOf(name.substring("on".length())))));
        }
    }

    private Optional<CompletionItem> addAttribute(
            String name, String value, CompletionItemKind kind, Rank rank, Set<String> taken) {
        return taken.add(name)
                ? Optional.of(items.add(
                        name, kind, rank, Items.escape(name) + (items.isFollowedBy("[\\w:-]*=") ? "" : value)))
                : Optional.empty();
    }

    void values(Token value) {
        items.startAt(value.start());
        analysis.tokenAt(Token.Kind.ATTRIBUTE, value.owner())
                .ifPresent(attribute -> Vocabulary.valuesOf(
                                nameOf(Token.Kind.TAG, attribute.owner()).orElse(""), analysis.textOf(attribute))
                        .forEach(word -> items.add(word, CompletionItemKind.Value, Rank.USUAL)));
    }

    void properties(Token css) {
        items.startAtRunOf(c -> Character.isLetter(c) || c == '-');
        String before = items.before();
        String earlier =
                before.substring(Math.min(css.start(), before.length())).strip();
        if (earlier.isEmpty() || earlier.endsWith("*/") || "{};".contains(earlier.substring(earlier.length() - 1))) {
            Vocabulary.cssProperties()
                    .forEach(name -> items.add(
                            name,
                            CompletionItemKind.Property,
                            Rank.USUAL,
                            name + (items.isFollowedBy("[\\w-]*:") ? "" : ": $1;")));
        }
    }

    private Optional<String> nameOf(Token.Kind kind, int start) {
        return analysis.tokens(kind)
                .filter(token -> token.start() == start)
                .findFirst()
                .map(analysis::textOf);
    }

    /** The names of the attributes that a tag has. */
    private Set<String> attributeNamesOf(int tag) {
        return Stream.concat(analysis.tokens(Token.Kind.ATTRIBUTE), analysis.tokens(Token.Kind.SHORTHAND))
                .filter(token -> token.owner() == tag)
                .map(analysis::attributeNameOf)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
