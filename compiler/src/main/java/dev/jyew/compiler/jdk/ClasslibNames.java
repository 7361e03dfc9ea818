package dev.jyew.compiler.jdk;

/** The names that the compiler needs of the {@code classlib} module, which it only reads as resources. */
public final class ClasslibNames {
    /** Prefixed to a JDK class's name, this gives the name of the class that replaces it. */
    public static final String PREFIX = "dev/jyew/classlib/";

    /** Appended to such a prefixed name, this gives the name of a class that replaces only some members. */
    static final String PATCH_SUFFIX = "Patch";

    static final String ORIGINAL = "dev.jyew.classlib.Original";
    static final String CONSTANTS = PREFIX + "BuildConstants";
    static final String DIFFERENCES = PREFIX + "differences.txt";

    public static final String OPERATORS = PREFIX + "Operators";

    /** The class whose methods a live module calls for its strings and to find classes by name. */
    public static final String LIVE_RUNTIME = PREFIX.replace('/', '.') + "LiveRuntime";

    /** The JavaScript module that exports the functions which the class library imports. */
    public static final String HOST_MODULE = PREFIX + "index.js";

    private ClasslibNames() {}
}
