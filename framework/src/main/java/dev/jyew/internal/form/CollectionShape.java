package dev.jyew.internal.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list, whose items can be fields, or a set. Either can be a multiple selection. */
public final class CollectionShape extends Shape {
    private static final int MAX_INDEX_DIGITS = 6;

    private final Shape item;
    private final boolean isSet;

    public CollectionShape(Shape item, boolean isSet) {
        this.item = item;
        this.isSet = isSet;
    }

    private Part partAt(int index) {
        return new Part(
                "[" + index + "]",
                item,
                whole -> whole instanceof List<?> list && index < list.size() ? list.get(index) : null);
    }

    @Override
    public @Nullable Part part(String name) {
        int index = 0;
        for (int i = 0; i < name.length(); i++) {
            int digit = name.charAt(i) - '0';
            if (digit < 0 || digit > 9 || i == MAX_INDEX_DIGITS) {
                return null;
            }
            index = index * 10 + digit;
        }
        return isSet || name.isEmpty() ? null : partAt(index);
    }

    @Override
    public List<Part> partsOf(@Nullable Object whole) {
        List<Part> parts = new ArrayList<>();
        while (whole instanceof List<?> list && parts.size() < list.size()) {
            parts.add(partAt(parts.size()));
        }
        return parts;
    }

    @Override
    public Object assemble(List<@Nullable Object> values) {
        return isSet ? new LinkedHashSet<>(values) : values;
    }

    @Override
    public Object print(@Nullable Object value) {
        List<Object> texts = new ArrayList<>();
        if (value != null) {
            ((Collection<?>) value).forEach(each -> texts.add(item.print(each)));
        }
        return texts;
    }

    Object parseAll(List<String> texts) {
        List<@Nullable Object> values = new ArrayList<>();
        texts.forEach(text -> values.add(item.parse(text, false)));
        return assemble(values);
    }
}
