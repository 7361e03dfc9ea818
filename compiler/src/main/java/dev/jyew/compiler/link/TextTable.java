package dev.jyew.compiler.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A module's strings, as {@code LiveRuntime} reads them from the start of memory: their count, then the address and the length
 * of each, then their characters. An ASCII character takes one byte, and any other 0xFF and two.
 */
final class TextTable {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<String> texts = new ArrayList<>();

    int add(String text) {
        Integer known = indexes.putIfAbsent(text, texts.size());
        if (known != null) {
            return known;
        }
        texts.add(text);
        return texts.size() - 1;
    }

    byte[] toBytes() {
        int tableSize = (1 + 2 * texts.size()) * Integer.BYTES;
        ByteBuffer table =
                ByteBuffer.allocate(tableSize).order(ByteOrder.LITTLE_ENDIAN).putInt(texts.size());
        Bytes characters = new Bytes(32 * texts.size());
        for (String text : texts) {
            table.putInt(tableSize + characters.size()).putInt(text.length());
            byte[] utf8 = text.getBytes(UTF_8);
            // Half of a surrogate pair also takes one byte, which is a question mark.
            if (utf8.length == text.length() && new String(utf8, UTF_8).equals(text)) {
                characters.add(utf8);
            } else {
                text.chars()
                        .forEach(each ->
                                (each < 0x80 ? characters : characters.add(0xFF).add(each >> 8)).add(each));
            }
        }
        return new Bytes(tableSize + characters.size())
                .add(table.array())
                .add(characters)
                .toArray();
    }
}
