package dev.jyew.compiler.wasm;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A standard source map of a module. It has the app's own code, with its text inside; a debugger steps over everything else. */
public record SourceMap(
        int version, List<String> sources, List<String> names, String mappings, List<String> sourcesContent) {
    private static final String BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private static final String BUILD = "x_jyew_build";

    // The fields of a segment.
    private static final int ADDRESS = 0;
    private static final int SOURCE = 1;
    private static final int LINE = 2;
    private static final int COLUMN = 3;
    private static final int NAME = 4;

    public static SourceMap of(LineTable lines, Function<String, @Nullable SourceText> sourceOf) {
        Map<SourceText, Integer> indexes = new LinkedHashMap<>();
        Map<String, Integer> methods = new LinkedHashMap<>();
        List<String> files = new ArrayList<>();
        StringJoiner mappings = new StringJoiner(",");
        int[] last = new int[NAME + 1];
        boolean inside = false;
        for (LineTable.Frame frame : lines.frames()) {
            SourceText source = frame.file() == null || frame.line() <= 0 ? null : sourceOf.apply(frame.className());
            if (source != null && indexes.putIfAbsent(source, indexes.size()) == null) {
                files.add(frame.file());
            }
            if (source != null) {
                int method = methods.computeIfAbsent(frame.className() + "." + frame.method(), name -> methods.size());
                mappings.add(delta(last, ADDRESS, frame.address())
                        + delta(last, SOURCE, requireNonNull(indexes.get(source)))
                        + delta(last, LINE, frame.line() - 1)
                        + delta(last, COLUMN, 0)
                        + delta(last, NAME, method));
            } else if (inside) {
                mappings.add(delta(last, ADDRESS, frame.address()));
            }
            inside = source != null;
        }
        return new SourceMap(
                3,
                files,
                List.copyOf(methods.keySet()),
                mappings.toString(),
                indexes.keySet().stream().map(SourceText::text).toList());
    }

    /** Encodes the difference from {@code last[field]} as a Base64 VLQ, and stores the new value there. */
    private static String delta(int[] last, int field, int value) {
        int change = value - last[field];
        last[field] = value;
        StringBuilder digits = new StringBuilder();
        int rest = change < 0 ? (-change << 1) | 1 : change << 1;
        do {
            digits.append(BASE64.charAt((rest & 31) | (rest > 31 ? 32 : 0)));
            rest >>>= 5;
        } while (rest > 0);
        return digits.toString();
    }

    public String toJson() {
        return new Gson().toJson(this);
    }

    /** Marks a map with the digest of its module, so that it is never used for another. */
    public static String withBuild(String json, String build) {
        return "{\"" + BUILD + "\":\"" + build + "\"," + json.substring(1);
    }

    /**
     * Reads the frames of a release's map. Each lasts from its address to the next, and is empty for library code.
     *
     * @param build the digest of the module that the map must belong to, or null to accept any
     */
    public static NavigableMap<Integer, Optional<String>> readFrames(Path file, @Nullable String build) {
        try {
            JsonObject json = new Gson().fromJson(Files.readString(file), JsonObject.class);
            String own = json.get(BUILD).getAsString();
            if (build != null && !build.equals(own)) {
                throw new Failure(
                        "This trace is from the build " + build + ", but " + file + " is the map of " + own + ".",
                        "Give that build's map.");
            }
            return new Gson().fromJson(json, SourceMap.class).frames();
        } catch (IOException error) {
            throw Failure.couldNot("read " + file, error);
        } catch (JsonParseException | NullPointerException | IndexOutOfBoundsException invalid) {
            throw new Failure(file + " is not the map of a release.", "Use the one that `jyew build --release` names.");
        }
    }

    private NavigableMap<Integer, Optional<String>> frames() {
        NavigableMap<Integer, Optional<String>> frames = new TreeMap<>();
        int[] last = new int[NAME + 1];
        for (String segment : mappings.split(",", -1)) {
            int field = 0;
            for (int at = 0, value = 0, shift = 0; at < segment.length(); at++) {
                int digit = BASE64.indexOf(segment.charAt(at));
                value |= (digit & 31) << shift;
                shift += 5;
                if (digit < 32) {
                    last[field++] += (value & 1) == 0 ? value >> 1 : -(value >> 1);
                    value = 0;
                    shift = 0;
                }
            }
            frames.put(
                    last[ADDRESS],
                    field <= NAME
                            ? Optional.empty()
                            : Optional.of(names.get(last[NAME]) + "("
                                    + sources.get(last[SOURCE]).replaceAll(".*/", "") + ":" + (last[LINE] + 1) + ")"));
        }
        return frames;
    }
}
