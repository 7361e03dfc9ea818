package dev.jyew.testing;

import dev.jyew.internal.memory.MemoryNode;
import dev.jyew.internal.memory.Selectors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The roles and names that a browser gives elements for screen readers, for the usual elements. */
final class Accessibility {
    /** Each line has a role, and the selector of the elements that have it. The first that matches counts. */
    private static final List<Map.Entry<String, Predicate<MemoryNode>>> ROLES = """
            button button,input[type=button],input[type=submit],input[type=reset],input[type=image],input[type=file]
            checkbox input[type=checkbox]
            radio input[type=radio]
            slider input[type=range]
            spinbutton input[type=number]
            combobox input[list],select:not([multiple])
            searchbox input[type=search]
            textbox textarea,input:not([type]),input[type=text],input[type=email],input[type=tel],input[type=url],input[type=password]
            listbox select
            link a[href]
            heading h1,h2,h3,h4,h5,h6
            img img:not([alt=''])
            list ul,ol,menu
            listitem li
            option option
            table table
            row tr
            rowheader th[scope=row]
            columnheader th
            cell td
            dialog dialog
            form form
            group fieldset,details,optgroup
            main main
            navigation nav
            article article
            complementary aside
            region section[aria-label],section[aria-labelledby]
            paragraph p
            figure figure
            progressbar progress
            meter meter
            separator hr
            status output
            """.lines()
            .map(line -> line.split(" "))
            .map(words -> Map.entry(words[0], Selectors.parse(words[1])))
            .toList();

    private static final Set<String> NAMED_BY_TEXT = Set.of(
            "button link heading option cell row rowheader columnheader tab menuitem checkbox radio switch tooltip treeitem"
                    .split(" "));

    private static final Predicate<MemoryNode> SECTION = Selectors.parse("article,aside,main,nav,section");
    private static final Predicate<MemoryNode> LABELABLE =
            Selectors.parse("input:not([type=hidden]),textarea,select,button,output,progress,meter");
    private static final Predicate<MemoryNode> HIDDEN =
            Selectors.parse("[hidden],[aria-hidden=true],dialog:not([open]),input[type=hidden]");

    private Accessibility() {}

    static boolean isHidden(MemoryNode node) {
        return node.closest(HIDDEN).isPresent();
    }

    /** The role, or an empty string. */
    static String roleOf(MemoryNode node) {
        String given = node.attribute("role");
        if (given != null && !given.isBlank()) {
            return given.strip().split("\\s+")[0];
        } else if (node.tag.matches("header|footer")) {
            return node.closest(SECTION).isPresent() ? "" : node.tag.equals("header") ? "banner" : "contentinfo";
        }
        return ROLES.stream()
                .filter(role -> role.getValue().test(node))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    static String nameOf(MemoryNode node) {
        boolean isButton = node.tag.equals("input") && roleOf(node).equals("button");
        return labelOf(node)
                .or(() -> attribute(node, isButton ? "value" : "alt"))
                .or(() -> node.children().stream()
                        .filter(each -> each.tag.matches("legend|caption|figcaption"))
                        .findFirst()
                        .map(caption -> textOf(caption, node)))
                .or(() -> Optional.of(textOf(node, node))
                        .filter(text -> !text.isEmpty() && NAMED_BY_TEXT.contains(roleOf(node))))
                .or(() -> attribute(node, "title"))
                .or(() -> attribute(node, "placeholder"))
                .orElse("");
    }

    static Optional<String> labelOf(MemoryNode node) {
        return attribute(node, "aria-labelledby")
                .map(ids -> Stream.of(ids.split("\\s+"))
                        .flatMap(id -> byId(node, id).stream())
                        .map(label -> textOf(label, node))
                        .collect(Collectors.joining(" ")))
                .or(() -> attribute(node, "aria-label"))
                .or(() -> !LABELABLE.test(node)
                        ? Optional.empty()
                        : node.dom.body.descendants().stream()
                                .filter(each -> each.tag.equals("label")
                                        && controlOf(each).equals(Optional.of(node)))
                                .map(label -> textOf(label, node))
                                .reduce((first, second) -> first + " " + second));
    }

    /** The control that a {@code <label>} is for. */
    static Optional<MemoryNode> controlOf(MemoryNode label) {
        String id = label.attribute("for");
        return id == null ? label.descendants().stream().filter(LABELABLE).findFirst() : byId(label, id);
    }

    private static Optional<MemoryNode> byId(MemoryNode near, String id) {
        return near.dom.body.descendants().stream()
                .filter(each -> id.equals(each.attribute("id")))
                .findFirst();
    }

    private static Optional<String> attribute(MemoryNode node, String name) {
        return Optional.ofNullable(node.attribute(name)).map(String::strip).filter(text -> !text.isEmpty());
    }

    /** The text that is read out for a container, less that of the element inside it that is being named. */
    private static String textOf(MemoryNode container, MemoryNode named) {
        return spoken(container, named).replaceAll("\\s+", " ").strip();
    }

    private static String spoken(MemoryNode node, MemoryNode named) {
        return node.children().isEmpty()
                ? attribute(node, "alt").or(() -> attribute(node, "aria-label")).orElse(node.textContent())
                : node.children().stream()
                        .filter(child -> child != named && !HIDDEN.test(child))
                        .map(child -> spoken(child, named))
                        .collect(Collectors.joining());
    }
}
