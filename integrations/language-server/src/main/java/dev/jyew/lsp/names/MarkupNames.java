package dev.jyew.lsp.names;

import dev.jyew.expander.javac.TypedFile;
import dev.jyew.expander.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;

/** Finds the names in markup that the expansion drops: those of props, and of components in end tags. */
final class MarkupNames {
    private MarkupNames() {}

    static List<Name> of(TypedFile file, List<Name> javaNames) {
        String text = file.source().text();
        NavigableMap<Integer, Name> byStart = new TreeMap<>();
        javaNames.forEach(name -> byStart.put(name.start(), name));
        Map<Integer, Token> tags = new HashMap<>();
        List<Name> names = new ArrayList<>();
        for (Token token : file.tokens()) {
            if (token.kind() == Token.Kind.TAG) {
                tags.put(token.start(), token);
            }
            Token tag = tags.get(token.owner());
            if (tag == null) {
                continue;
            }
            NavigableMap<Integer, Name> ofTag = byStart.subMap(tag.start(), true, tag.end(), false);
            String written = text.substring(token.start(), token.end());
            if (token.kind() == Token.Kind.END_TAG && written.equals(text.substring(tag.start(), tag.end()))) {
                ofTag.values()
                        .forEach(name -> names.add(new Name(
                                name.text(),
                                name.start() - tag.start() + token.start(),
                                Name.Role.USE,
                                name.element(),
                                null)));
            } else if ((token.kind() == Token.Kind.ATTRIBUTE || token.kind() == Token.Kind.SHORTHAND)
                    && !ofTag.isEmpty()
                    && ofTag.lastEntry().getValue().element() instanceof TypeElement component) {
                String prop = written.replaceAll("[{}]", "").strip();
                component.getRecordComponents().stream()
                        // `key` belongs to the list, and never reaches a prop.
                        .filter(each -> each.getSimpleName().contentEquals(prop) && !prop.equals("key"))
                        .forEach(each -> names.add(
                                new Name(prop, token.start() + written.indexOf(prop), Name.Role.PROP, each, null)));
            }
        }
        return names;
    }
}
