package dev.jyew.lsp.features;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.SourceText;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.names.Place;
import dev.jyew.lsp.names.Usages;
import dev.jyew.lsp.workspace.Accessors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The edits of a rename. */
final class RenamePlan {
    record Edit(int start, int end, String text) {}

    /** The file of a top-level type that is named after it. */
    record Move(Path from, Path to) {}

    final String newName;
    private final Map<SourceText, List<Edit>> edits = new LinkedHashMap<>();
    private @Nullable Move move;

    RenamePlan(Target target, String newName) {
        this.newName = newName;
        String oldName = target.name().text();
        Map<Place, List<Usages.Usage>> byPlace = target.usages().found().stream()
                .collect(Collectors.groupingBy(Usages.Usage::place, LinkedHashMap::new, Collectors.toList()));
        byPlace.forEach((place, usages) -> {
            Usages.Usage usage = usages.get(0);
            Edit edit = new Edit(place.start(), place.end(), Accessors.renamed(place.text(), oldName, newName));
            if (usage.shorthandStart() >= 0 && usages.size() == 1 && !newName.equals(oldName)) {
                // `{title}` names both an attribute and a variable, and only one of them changes.
                String text = place.source().text();
                boolean isProp = usage.role() == Name.Role.PROP;
                edit = new Edit(
                        usage.shorthandStart(),
                        place.end(),
                        (isProp ? newName : oldName) + "=" + text.substring(usage.shorthandStart(), place.start())
                                + (isProp ? oldName : newName));
            }
            edits.computeIfAbsent(place.source(), source -> new ArrayList<>()).add(edit);
            Path file = place.source().file();
            if (usage.role() == Name.Role.DECLARATION
                    && isTopLevel(target)
                    && file.endsWith(oldName + ".java")
                    && !newName.equals(oldName)) {
                move = new Move(file, file.resolveSibling(newName + ".java"));
            }
        });
        edits.values().forEach(ofFile -> ofFile.sort(Comparator.comparingInt(Edit::start)));
    }

    private static boolean isTopLevel(Target target) {
        Element element = requireNonNull(target.name().element());
        return (element.getKind() == ElementKind.CONSTRUCTOR ? element.getEnclosingElement() : element)
                        instanceof TypeElement type
                && type.getNestingKind() == NestingKind.TOP_LEVEL;
    }

    Map<SourceText, List<Edit>> edits() {
        return edits;
    }

    Optional<Move> moved() {
        return Optional.ofNullable(move);
    }

    Path pathAfter(Path file) {
        return move != null && move.from.equals(file) ? move.to : file;
    }

    /** The changed files, each under its new name. No edit adds or removes a line. */
    List<SourceText> result() {
        return edits.entrySet().stream()
                .map(file -> {
                    StringBuilder text = new StringBuilder(file.getKey().text());
                    for (int i = file.getValue().size() - 1; i >= 0; i--) {
                        Edit edit = file.getValue().get(i);
                        text.replace(edit.start, edit.end, edit.text);
                    }
                    return new SourceText(pathAfter(file.getKey().file()), text.toString());
                })
                .toList();
    }

    /** The offset of a name after the edits, for one that is not in the short form of an attribute. */
    int offsetAfter(Place place) {
        return place.start()
                + requireNonNull(edits.get(place.source())).stream()
                        .filter(edit -> edit.end <= place.start())
                        .mapToInt(edit -> edit.text.length() - (edit.end - edit.start))
                        .sum();
    }
}
