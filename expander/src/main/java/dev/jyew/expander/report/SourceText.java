package dev.jyew.expander.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text file as the tools read it: decoded, with no byte order mark, and with {@code \n} for every line break. */
public final class SourceText {
    private static final int NEAR_LINES = 50;

    private final Path file;
    private final String text;
    private final int[] lineStarts;

    public SourceText(Path file, String content) {
        this.file = file;
        text = (content.startsWith("\uFEFF") ? content.substring(1) : content)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
    }

    /** Reads UTF-8, or UTF-16 as Windows tools write it. */
    public static SourceText read(Path file, int maxMegabytes) {
        return read(file, maxMegabytes, UTF_8);
    }

    /** Reads the given encoding, or UTF-16 as Windows tools write it. */
    public static SourceText read(Path file, int maxMegabytes, Charset encoding) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((maxMegabytes << 20) + 1);
            if (bytes.length > maxMegabytes << 20) {
                throw new Failure(
                        file + " is larger than " + maxMegabytes + " MB, the most that jyew reads of such a file.",
                        "Check that it is the right file, or move its data into a file of its own.");
            }
            return decode(file, bytes, encoding);
        } catch (IOException error) {
            throw Failure.couldNot("read " + file.getFileName(), error);
        }
    }

    private static SourceText decode(Path file, byte[] bytes, Charset encoding) {
        int head = bytes.length < 2 ? 0x0101 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        Charset charset = head == 0xFEFF || head >> 8 == 0
                ? StandardCharsets.UTF_16BE
                : head == 0xFFFE || (head & 0xFF) == 0 ? StandardCharsets.UTF_16LE : head == 0xEFBB ? UTF_8 : encoding;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        SourceText source = new SourceText(file, decoded.flip().toString());
        int bad = result.isError() ? source.text.length() : source.text.indexOf('\0');
        if (bad >= 0) {
            throw new Failure(
                    file.getFileName() + " is not " + charset + " text.",
                    source.span(bad, bad + 1),
                    "Save it as " + encoding + ".");
        }
        return source;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The offset of a line and a column, both from 1, kept inside the text. */
    public int offsetOf(int line, int column) {
        return Math.min(text.length(), lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)] + column - 1);
    }

    /** The offset at which a span of this text starts. */
    public int startOf(Span span) {
        return offsetOf(span.line(), 1) + span.lineText().offsetByCodePoints(0, span.column() - 1);
    }

    public Span span(int start, int end) {
        int from = Math.max(0, Math.min(start, text.length()));
        int line = lineOf(from);
        int lineStart = lineStarts[line - 1];
        int lineEnd = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
        int length = text.codePointCount(from, Math.max(from, Math.min(end, lineEnd)));
        return new Span(
                file, line, text.codePointCount(lineStart, from) + 1, length, text.substring(lineStart, lineEnd));
    }

    /**
     * Like {@link #spanInLine}, for a line number from a class file. javac records lines only for statements and calls,
     * so this also searches the following lines for the words, and then the preceding ones.
     */
    public Span spanNear(int line, String... words) {
        return IntStream.concat(
                        IntStream.range(line, line + NEAR_LINES),
                        IntStream.range(1, NEAR_LINES).map(back -> line - back))
                .filter(each -> each >= 1 && each <= lineStarts.length)
                .mapToObj(each -> wordIn(each, words))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(() -> spanInLine(line));
    }

    /** Returns the span of the first of the words that occurs on the line, or else of the whole line. */
    public Span spanInLine(int line, String... words) {
        int start = offsetOf(line, 1);
        String lineText = span(start, start).lineText();
        return wordIn(line, words)
                .orElseGet(() ->
                        span(start + lineText.length() - lineText.stripLeading().length(), start + lineText.length()));
    }

    private Optional<Span> wordIn(int line, String... words) {
        int start = offsetOf(line, 1);
        String lineText = span(start, start).lineText();
        for (String word : words) {
            Matcher found = Pattern.compile("(?<![\\w$])" + Pattern.quote(word) + "(?![\\w$])")
                    .matcher(lineText);
            if (found.find()) {
                return Optional.of(span(start + found.start(), start + found.end()));
            }
        }
        return Optional.empty();
    }
}
