package dev.jyew.compiler.link;

/**
 * Encoded WebAssembly, with a slot of {@link Bytes#SLOT_SIZE} bytes wherever the number of a symbol belongs.
 *
 * @param slots where each slot starts
 * @param symbols the symbol of each slot, followed by any others that the module must have along with this code
 */
public record Code(byte[] bytes, int[] slots, Symbol[] symbols) {
    public static final Code EMPTY = new Code(new byte[0], new int[0], new Symbol[0]);
}
