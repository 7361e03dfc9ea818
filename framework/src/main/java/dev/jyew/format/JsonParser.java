package dev.jyew.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

final class JsonParser {
    static final String ESCAPES = "\"\\/bfnrt";
    static final String ESCAPED = "\"\\/\b\f\n\r\t";
    private static final int MAX_DEPTH = 500;
    private static final int MAX_DIGITS = 1000;

    private final String text;
    private int at;

    private JsonParser(String text) {
        this.text = text;
        at = text.startsWith("\uFEFF") ? 1 : 0;
    }

    static Value parse(String text) {
        JsonParser parser = new JsonParser(text);
        Value value = parser.value(0);
        if (parser.skipSpace() >= 0) {
            throw parser.expected("the end of the text");
        }
        return value;
    }

    static boolean isNumber(String text) {
        try {
            return new JsonParser(text).number().asNumber().equals(text);
        } catch (DecodeException other) {
            return false;
        }
    }

    private int peek() {
        return at < text.length() ? text.charAt(at) : -1;
    }

    private int skipSpace() {
        while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') {
            at++;
        }
        return peek();
    }

    private boolean take(String word) {
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }

    private boolean takeAfterSpace(String word) {
        skipSpace();
        return take(word);
    }

    private void require(String word) {
        if (!takeAfterSpace(word)) {
            throw expected("`" + word + "`");
        }
    }

    private DecodeException expected(String what) {
        return new DecodeException("not JSON: expected " + what + " at character " + (at + 1));
    }

    private Value value(int depth) {
        int first = skipSpace();
        if (depth >= MAX_DEPTH && (first == '[' || first == '{')) {
            throw new DecodeException("nested more than " + MAX_DEPTH + " deep");
        } else if (take("[")) {
            List<Value> items = new ArrayList<>();
            if (!takeAfterSpace("]")) {
                do {
                    items.add(value(depth + 1));
                } while (takeAfterSpace(","));
                require("]");
            }
            return Value.of(items);
        } else if (take("{")) {
            Map<String, Value> fields = new LinkedHashMap<>();
            if (!takeAfterSpace("}")) {
                do {
                    String name = string();
                    require(":");
                    fields.put(name, value(depth + 1));
                } while (takeAfterSpace(","));
                require("}");
            }
            return Value.of(fields);
        } else if (first == '"') {
            return Value.of(string());
        } else if (take("true") || take("false")) {
            return Value.of(first == 't');
        }
        return take("null") ? Value.NULL : number();
    }

    private Value number() {
        int start = at;
        take("-");
        if (!take("0")) {
            digits(at == start ? "a value" : "a digit");
        }
        if (take(".")) {
            digits("a digit");
        }
        if (take("e") || take("E")) {
            if (!take("+")) {
                take("-");
            }
            digits("a digit");
        }
        if (at - start > MAX_DIGITS) {
            throw new DecodeException("a number has more than " + MAX_DIGITS + " characters");
        }
        return Value.parsedNumber(text.substring(start, at));
    }

    private void digits(String what) {
        int start = at;
        while (peek() >= '0' && peek() <= '9') {
            at++;
        }
        if (at == start) {
            throw expected(what);
        }
    }

    private String string() {
        require("\"");
        StringBuilder out = new StringBuilder();
        while (peek() != '"') {
            if (peek() < ' ') {
                throw expected("the end of the string");
            }
            char c = text.charAt(at++);
            out.append(c == '\\' ? escape() : c);
        }
        at++;
        return out.toString();
    }

    private char escape() {
        if (!take("u")) {
            return ESCAPED.charAt(takeOneOf(ESCAPES, "an escape"));
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            int digit = takeOneOf("0123456789abcdefABCDEF", "a hexadecimal digit");
            code = code * 16 + (digit < 16 ? digit : digit - 6);
        }
        return (char) code;
    }

    private int takeOneOf(String characters, String what) {
        int index = peek() < 0 ? -1 : characters.indexOf(peek());
        if (index < 0) {
            throw expected(what);
        }
        at++;
        return index;
    }
}
