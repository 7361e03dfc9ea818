package dev.jyew.compiler.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Orders and numbers a module's types. A type must follow those that it names, unless they share a recursive group with it, so
 * the groups are the strongly connected components, as Tarjan's algorithm finds them.
 *
 * <p>WebAssembly takes groups with the same structure for the same type, so a cast could not tell two such classes apart. A group
 * with a class in it therefore gets one more struct, whose fields spell out a number of that class's own: its brand. An edit then
 * leaves the other types as they were, and the browser can reuse them.
 */
final class TypeSection {
    private static final int RECURSIVE_GROUP = 0x4E;
    private static final int STRUCT = 0x5F;

    /** The digits of a brand: i8, i16, i32, i64, f32 and f64. */
    private static final int[] DIGITS = {0x78, 0x77, 0x7F, 0x7E, 0x7D, 0x7C};

    private record Group(List<TypeSymbol> members, int brand) {}

    private final List<Group> groups = new ArrayList<>();
    private final List<TypeSymbol> stack = new ArrayList<>();

    /** For each type: zero until it is visited, then its position on the stack plus one, and the maximum once it is in a group. */
    private final int[] positions;

    TypeSection(List<TypeSymbol> types) {
        positions = new int[types.size()];
        for (int i = 0; i < positions.length; i++) {
            types.get(i).index = i;
        }
        types.forEach(this::visit);
        int next = 0;
        for (Group group : groups) {
            for (TypeSymbol type : group.members) {
                type.index = next++;
            }
            next += group.brand == 0 ? 0 : 1;
        }
    }

    /** Returns the lowest position on the stack that a type leads to. */
    private int visit(TypeSymbol type) {
        if (positions[type.index] != 0) {
            return positions[type.index];
        }
        stack.add(type);
        int own = stack.size();
        positions[type.index] = own;
        int lowest = own;
        for (Symbol named : type.definition().declaration().symbols()) {
            lowest = Math.min(lowest, visit((TypeSymbol) named));
        }
        if (lowest < own) {
            return lowest;
        }
        List<TypeSymbol> top = stack.subList(own - 1, stack.size());
        List<TypeSymbol> members = new ArrayList<>(top);
        top.clear();
        int brand = 0;
        for (TypeSymbol member : members) {
            positions[member.index] = Integer.MAX_VALUE;
            brand = Math.max(brand, member.definition().brand());
        }
        members.sort(Comparator.comparingInt(TypeSection::depth));
        groups.add(new Group(members, brand));
        return Integer.MAX_VALUE;
    }

    /** Within a group, a type must follow its supertype. */
    private static int depth(TypeSymbol type) {
        TypeSymbol supertype = type.definition().supertype();
        return supertype == null ? 0 : 1 + depth(supertype);
    }

    void writeTo(Vector section, Vector typeNames, Vector fieldNames) {
        for (Group group : groups) {
            Bytes out = section.next();
            if (group.members.size() > 1 || group.brand != 0) {
                out.add(RECURSIVE_GROUP).unsigned(group.members.size() + (group.brand == 0 ? 0 : 1));
            }
            for (TypeSymbol type : group.members) {
                TypeSymbol.Definition definition = type.definition();
                out.add(definition.declaration());
                typeNames.addName(type, definition.name());
                fieldNames.addNames(type, definition.fieldNames());
            }
            if (group.brand != 0) {
                String digits = Integer.toString(group.brand, DIGITS.length);
                out.add(STRUCT).unsigned(digits.length());
                digits.chars().forEach(digit -> out.add(DIGITS[digit - '0']).add(0));
            }
        }
    }
}
