package app;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;

/** Every character of the blocks that Unicode no longer changes. */
final class UnicodeCases {
    private static final int[] BLOCKS = {0x0, 0x100, 0x400, 0x1E00, 0x1F00, 0x2000, 0x2100, 0x3000, 0xFF00, 0x10400};

    static void addAll() {
        Suite.add("properties of characters", BLOCKS.length * 256, p -> {
            int c = p.note(BLOCKS[p.trial() / 256] + p.trial() % 256);
            // These have been assigned, or given a capital, since Java 17.
            if (c == 0x19B || (c >= 0x20C0 && c < 0x20D0) || c == 0x200C || c == 0x200D || c == 0x30FB || c == 0xFF65) {
                return null;
            }
            String text = Character.toString(c);
            return List.of(
                    Character.getType(c),
                    Character.toUpperCase(c),
                    Character.toLowerCase(c),
                    Character.toTitleCase(c),
                    Character.digit(c, 36),
                    text.toUpperCase(),
                    text.toLowerCase(),
                    Character.isLetter(c),
                    Character.isUpperCase(c),
                    Character.isLowerCase(c),
                    Character.isAlphabetic(c),
                    Character.isWhitespace(c),
                    Character.isSpaceChar(c),
                    Character.isJavaIdentifierPart(c),
                    Character.isUnicodeIdentifierStart(c),
                    Character.isUnicodeIdentifierPart(c),
                    Normalizer.normalize(text, Normalizer.Form.NFKD));
        });
        Suite.add("random bytes are decoded", 3000, p -> {
            byte[] bytes = new byte[p.randomly().below(7)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (int) p.of(
                        0, 0x41, 0x80, 0x90, 0xA0, 0xBF, 0xC0, 0xC3, 0xD8, 0xDC, 0xE0, 0xE2, 0xED, 0xF0, 0xF4, 0xFE,
                        0xFF);
            }
            return new String(p.note(bytes), p.note(p.oneIn(2) ? StandardCharsets.UTF_8 : Scalars.ofCharset(p)));
        });
    }
}
