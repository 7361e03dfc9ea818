package dev.jyew.classlib.java.lang;

import dev.jyew.classlib.Texts;
import org.jspecify.annotations.Nullable;

/**
 * TeaVM omits the simple names of classes unless its analysis sees them used, so they are derived from the full name.
 */
abstract class ClassPatch {
    private ClassPatch() {}

    public abstract String getName();

    public abstract @Nullable Class<?> getComponentType();

    public abstract @Nullable Class<?> getEnclosingClass();

    public String getSimpleName() {
        // TeaVM stores the enclosing class along with a simple name, but makes room for it only if this is called.
        var unused = getEnclosingClass();
        Class<?> item = getComponentType();
        if (item != null) {
            return item.getSimpleName() + "[]";
        }
        String name = getName();
        int start = name.length();
        while (start > 0 && name.charAt(start - 1) != '.' && name.charAt(start - 1) != '$') {
            start--;
        }
        // A local class has a number before its name, and an anonymous class only that.
        while (Texts.isDigit(Texts.at(name, start))) {
            start++;
        }
        return name.substring(start);
    }

    public @Nullable String getCanonicalName() {
        Class<?> item = getComponentType();
        String name = item == null ? getName() : item.getCanonicalName();
        for (int i = 0; name != null && i < name.length(); i++) {
            if (name.charAt(i) == '$' && Texts.isDigit(Texts.at(name, i + 1))) {
                return null;
            }
        }
        return name == null ? null : name.replace('$', '.') + (item == null ? "" : "[]");
    }

    public String getPackageName() {
        Class<?> item = getComponentType();
        return item != null
                ? item.getPackageName()
                : isPrimitive()
                        ? "java.lang"
                        : getName().substring(0, Math.max(0, getName().lastIndexOf('.')));
    }

    public abstract boolean isPrimitive();

    private boolean isNested() {
        return getComponentType() == null && getName().indexOf('$') > 0;
    }

    private boolean isInMethod() {
        return isNested() && Texts.isDigit(Texts.at(getName(), getName().lastIndexOf('$') + 1));
    }

    public boolean isAnonymousClass() {
        return getSimpleName().isEmpty();
    }

    public boolean isLocalClass() {
        return isInMethod() && !isAnonymousClass();
    }

    public boolean isMemberClass() {
        return isNested() && !isInMethod();
    }
}
