package dev.jyew.compiler.link;

/** The WebAssembly instructions that the linker writes itself. */
public final class Opcodes {
    public static final int UNREACHABLE = 0x00;
    public static final int IF = 0x04;
    public static final int END = 0x0B;
    public static final int RETURN = 0x0F;
    public static final int CALL = 0x10;
    public static final int RETURN_CALL = 0x12;
    public static final int LOCAL_GET = 0x20;
    public static final int LOCAL_SET = 0x21;
    public static final int GLOBAL_GET = 0x23;
    public static final int I32_CONST = 0x41;
    public static final int I32_EQ = 0x46;
    public static final int I32_LT_S = 0x48;
    public static final int REF_NULL = 0xD0;
    public static final int REF_FUNC = 0xD2;
    public static final int REF_AS_NON_NULL = 0xD4;

    /** The prefix of the next two. */
    public static final int GC = 0xFB;

    public static final int STRUCT_GET = 0x02;
    public static final int REF_CAST = 0x16;

    private Opcodes() {}
}
