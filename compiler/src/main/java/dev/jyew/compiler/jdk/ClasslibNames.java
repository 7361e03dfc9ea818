package dev.jyew.compiler.jdk;

/** The names that the compiler needs of the {@code classlib} module, which it only reads as resources. */
public final class ClasslibNames {
    /** Before a JDK class's name, it gives the name of the class that takes its place. */
    public static final String PREFIX = "dev/jyew/classlib/";

    /** After that, it gives the name of the class that changes some of its members. */
    static final String PATCH_SUFFIX = "Patch";

    static final String ORIGINAL = "dev.jyew.classlib.Original";
    static final String CONSTANTS = PREFIX + "BuildConstants";
    static final String DIFFERENCES = PREFIX + "differences.txt";

    public static final String OPERATORS = PREFIX + "Operators";

    /** The JavaScript module that exports the functions which the class library imports. */
    public static final String HOST_MODULE = PREFIX + "index.js";

    private ClasslibNames() {}
}
